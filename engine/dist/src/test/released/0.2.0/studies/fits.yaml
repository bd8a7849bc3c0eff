methods: [auto, cg]
problems:
  - label: named
    formula: "sum((signal - a*exp(-k*time))^2)"
    data: decay.csv
    unknowns: {a: 10, k: 1}
    starts: [standard, {k: 0.2, a: 5}, {from: {a: 9, k: 0.4}, perturb: 0.01, count: 2}]
  - label: bounded
    formula: "mean((signal - a*exp(-k*time))^2/`Dose (mg)`)"
    data: decay.csv
    unknowns: {a: 10, k: 1}
    lower: {file: least.csv}
    upper: {a: 9.5}
  - {label: listed, formula: "sum(i=1..m, (y[i] - p*x[i] - q)^2)", data: {x: [1, 2, 4], y: [0.9, 2.1, 3.9]}, unknowns: {p: 1, q: 0}}
  - {label: by-position, formula: "sum((signal - sum(j=1..n, data[i, j]*x[j]))^2)", data: decay.csv}
  - {name: Extended Rosenbrock, sizes: 4, lower: [1.5, -inf], upper: 9}
stop: {gradient: auto}
report: {files: none}
