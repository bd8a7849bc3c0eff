# Dai and Liao's t against the line search's σ. The rival gets its σ tuned too.
defaults:
  line-search: strong-wolfe
  restart: powell
methods:
  PRP+:
    direction: prp+
    grid: {sigma: [0.01, 0.1, 0.4, 0.9]}
  DL:
    direction: dl
    grid:
      t: [0, 0.01, 0.1, 1, 10]
      sigma: [0.01, 0.1, 0.4, 0.9]
problems: [{suite: classic}]
sizes: [120, 1200]
stop: {gradient: 1.0e-6, iterations: 10000}
report: {title: "Dai–Liao: t against σ"}
