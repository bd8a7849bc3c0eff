# Repeats the experiment of Chilmeran and Najm (2011), "New Conjugacy Coefficient for Conjugate Gradient Method for
# Unconstrained Optimization". docs/papers.md discusses the results.
# Both methods have the same line search and restart rules. The paper gives no limit on iterations, so we chose one.
methods:
  hs: {preset: chilmeran-najm, direction: hs}
  chilmeran-najm: chilmeran-najm
problems: [ext-powell, wolfe, shallow, sum-quartics, recip, strait, miele, powell-3, oren-spedicato, edger]
sizes: [100, 500, 1000, 5000]
stop: {gradient: 1.0e-5, norm: 2, iterations: 10000}
report:
  title: "Chilmeran and Najm: a new conjugacy coefficient"
  baseline: hs
  measure: iterations
  columns: [iterations, evaluations]
  published: chilmeran-najm.csv
  published-as: {chilmeran-najm: new}
  claims: {chilmeran-najm: "iterations 91.7%, evaluations 78.1%"}
