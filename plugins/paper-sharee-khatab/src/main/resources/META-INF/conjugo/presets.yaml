sharee-khatab:
  summary: Sharee and Khatab's homotopy β, restarted every n steps
  citation: >-
    Sharee, Khatab: New Homotopy Conjugate Gradient for Unconstrained Optimization using Hestenes-Stiefel and
    Conjugate Descent
  notes:
    - >-
      The paper cites the weak Wolfe conditions without constants, and also asks the line search to minimise f. To serve
      both aims, Conjugo uses the strong Wolfe conditions with σ = 0.1.
  pipeline:
    direction: hs-cd-homotopy
    line-search: {name: strong-wolfe, sigma: 0.1}
    restart: every-n
