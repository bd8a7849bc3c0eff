# Written by Conjugo, with every default spelt out. Running it gives the same numbers.
format: 1
versions:
  conjugo: "0.1.0"
  java: "17.0.15 amd64"
  plugin.directions: "0.1.0"
  plugin.line-searches: "0.1.0"
  plugin.problems-classic: "0.1.0"
  plugin.reports: "0.1.0"
  plugin.restarts: "0.1.0"
  plugin.solvers: "0.1.0"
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
    initial-step: {name: probe, guess: previous, tolerance: 0.3, conjugate: true, probes: 4}
    line-search: {name: wolfe, delta: 1.0e-4, sigma: 0.9, rounding: 1.0e-10, trials: 60}
    restart: [{name: quadratic-turn, tolerance: 1.0e-8, steps: 6}, {name: every-n, multiple: 6}, {name: powell, threshold: 0.9}]
    safeguard: true
problems:
  - {name: ext-rosenbrock, sizes: [2, 4], starts: [standard]}
  - {name: booth, sizes: [2], starts: [standard]}
stop: {gradient: 1.0e-7, norm: 2, iterations: 200, evaluations: 10000, seconds: 600, cost: 100000, cost-per-variable: 10}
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
