# Chilmeran and Najm give no t or τ₀. Does any choice bear out their claim against HS?
# The problems, sizes and stop rule are the paper's.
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
