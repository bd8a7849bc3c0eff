# Chilmeran and Najm give no values for their parameters t and τ₀. This study tries 30 combinations, to see whether any
# of them beats Hestenes and Stiefel's method (hs), as the paper claims. The problems, sizes and stop rule are the paper's.
methods:
  hs: {preset: chilmeran-najm, direction: hs}
  chilmeran-najm:
    preset: chilmeran-najm
    grid:
      t: [0.001, 0.01, 0.1, 1, 10, 100]
      tau0: [0, 0.001, 0.1, 0.5, 0.9]
problems: [ext-powell, wolfe, shallow, sum-quartics, recip, strait, miele, powell-3, oren-spedicato, edger]
sizes: [100, 500, 1000, 5000]
stop: {gradient: 1.0e-5, norm: 2, iterations: 10000}
report:
  title: "Chilmeran and Najm: tuning t and τ₀"
  measure: iterations
  columns: [iterations, evaluations]
