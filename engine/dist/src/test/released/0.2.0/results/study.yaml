# Written by Conjugo, with every default spelt out. Running it gives the same numbers.
format: 2
versions:
  conjugo: "0.2.0"
  java: "17.0.15 amd64"
  plugin.applications: "0.2.0"
  plugin.directions: "0.2.0"
  plugin.formula: "0.2.0"
  plugin.line-searches: "0.2.0"
  plugin.problems-classic: "0.2.0"
  plugin.reports: "0.2.0"
  plugin.restarts: "0.2.0"
methods:
  HZ:
    direction: {name: hz, eta: 0.01}
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  leaping:
    direction: steepest
    preconditioner: none
    initial-step: {name: formula, formula: "1e60", where: {}}
    line-search: none
    restart: none
    safeguard: true
problems:
  - {name: salt-and-pepper, image: "inputs/022056545a82a5b6/ramp.png", noise: 0.3, seed: 2, sizes: [32], starts: [standard]}
  - {name: formula, formula: "sum((signal - a*exp(-k*time))^2)", where: {}, start: ["0"], data: "inputs/6027969802371ccf/decay.csv", unknowns: {a: "10", k: "1"}, label: decay, sizes: [2], starts: [standard], upper: [inf, 0.4]}
  - {name: booth, sizes: [2], starts: [standard]}
stop: {gradient: 1.0e-5, norm: inf, iterations: 60}
trace: true
timing: {warm-up: 0, repeats: 1}
report:
  measure: cost
  columns: [iterations, gnorm, psnr]
  sum-sizes: false
  curves: [booth]
  different-minima: keep
  minimum-tolerance: 0.001
  grid-points: 6
  files: all
