# Written by Conjugo, with every default spelt out. Running it gives the same numbers.
format: 2
versions:
  conjugo: "0.2.0"
  java: "17.0.15 amd64"
  plugin.directions: "0.2.0"
  plugin.formula: "0.2.0"
  plugin.line-searches: "0.2.0"
  plugin.reports: "0.2.0"
  plugin.restarts: "0.2.0"
  plugin.solvers: "0.2.0"
methods:
  steepest:
    direction: steepest
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  cg:
    direction: {name: dk, eta: 0.5}
    preconditioner: {name: learned-diagonal, hold: true}
    initial-step: {name: probe, guess: mean, tolerance: 0.02, conjugate: true, probes: 4, reach: 4, skip: 0.2}
    line-search: {name: wolfe, delta: 1.0e-4, sigma: 0.9, rounding: 1.0e-10, trials: 60}
    restart: [{name: quadratic-turn, tolerance: 1.0e-8, steps: 6}, {name: every-n, multiple: 6}, {name: powell, threshold: 0.4}]
    safeguard: true
problems:
  - {name: formula, formula: "1 + (a - 1)^4 + (b - 2)^4", where: {}, start: ["0"], label: level, sizes: [2], starts: [standard]}
  - {name: formula, formula: "(a - 1)^4 + (b - 2)^4 - 1e3", where: {}, start: ["0"], label: low, sizes: [2], starts: [standard]}
  - {name: formula, formula: "(a - 1)^2 + (b - 1)^2", where: {}, start: ["0"], label: round, sizes: [2], starts: [standard]}
stop: {gradient: 0, norm: inf, relative-gradient: 1.0e-12, f-change: 0.001, when: {name: formula, formula: "f < 0", where: {}}, iterations: 200}
trace: false
timing: {warm-up: 0, repeats: 1}
report:
  measure: cost
  columns: [iterations, evaluations, time]
  sum-sizes: false
  different-minima: keep
  minimum-tolerance: 0.001
  grid-points: 6
  files: none
