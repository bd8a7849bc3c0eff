# Repeats the experiment of Sharee and Khatab, "New Homotopy Conjugate Gradient for Unconstrained Optimization using
# Hestenes-Stiefel and Conjugate Descent". docs/papers.md discusses the results.
# The paper gives no constants for its line search and no limit on iterations, so we chose them.
defaults:
  line-search: {name: strong-wolfe, sigma: 0.1}
  restart: every-n
methods: [hs, cd, hs-cd-homotopy]
problems: [ext-powell, ext-wood, ext-white-holst, ext-rosenbrock, miele, non-diagonal, wolfe]
sizes: [4, 100, 500, 1000, 3000, 5000]
stop: {gradient: 1.0e-5, norm: inf, iterations: 10000}
report:
  title: "Sharee and Khatab: a homotopy between HS and CD"
  note: The paper claims to beat both rivals. Its figure here is its table's sum where HS and the new method both succeed.
  baseline: hs
  measure: iterations
  columns: [iterations, evaluations]
  published: sharee-khatab.csv
  published-as: {hs-cd-homotopy: new}
  claims: {hs-cd-homotopy: "iterations 76%"}
