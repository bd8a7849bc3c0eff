chilmeran-najm:
  summary: Chilmeran and Najm's β with their line search and restarts
  citation: "Chilmeran, Najm 2011: New Conjugacy Coefficient for Conjugate Gradient Method for Unconstrained Optimization"
  pipeline:
    direction: chilmeran-najm
    line-search: strong-wolfe
    restart: [powell, every-n]
