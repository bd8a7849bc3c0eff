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
methods:
  HS:
    direction: hs
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
  "DL(t=0.1)":
    direction: {name: dl, t: 0.1}
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
    from-grid: {method: DL, values: {t: 0.1}}
  "DL(t=1)":
    direction: {name: dl, t: 1}
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
    from-grid: {method: DL, values: {t: 1}}
  new:
    direction: {name: hz, eta: 0.01}
    preconditioner: none
    initial-step: shanno-phua
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.1, rounding: 1.0e-10, trials: 60}
    restart: none
    safeguard: true
problems:
  - {name: booth, sizes: [2], starts: [standard, {scale: 1, perturb: 1.0e-12, seed: 1}]}
  - {name: sum-squares, sizes: [2], starts: [standard, {scale: 1, perturb: 1.0e-12, seed: 1}]}
  - {name: edger, sizes: [102], starts: [{file: "inputs/853f2045e75f7f7e.txt"}]}
stop: {gradient: 1.0e-6, norm: inf, cost: 200000, cost-per-variable: 100}
trace: true
timing: {warm-up: 0, repeats: 1}
report:
  baseline: HS
  measure: iterations
  columns: [iterations, evaluations, time]
  sum-sizes: true
  different-minima: omit
  minimum-tolerance: 0.01
  grid-points: 6
  published: "inputs/25b757f12eed832b.csv"
  published-as: {new: theirs}
  claims: {new: "iterations 90%, solved 100%"}
  title: "A title"
  note: "A note."
  files: all
