methods:
  HZ: hz
  leaping: {direction: steepest, initial-step: "1e60", line-search: none}
problems:
  - {name: salt-and-pepper, image: ramp.png, noise: 0.3, seed: 2}
  - {label: decay, formula: "sum((signal - a*exp(-k*time))^2)", data: decay.csv, unknowns: {a: 10, k: 1}, upper: {k: 0.4}}
  - booth
stop: {gradient: 1.0e-5, iterations: 60}
trace: true
report: {columns: [iterations, gnorm, psnr], curves: [booth]}
