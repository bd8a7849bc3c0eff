# Tunes Dai and Liao's parameter t together with the line search's σ. To be fair, it also tunes σ for PRP+.
# Each combination under 'grid' becomes a method. docs/large-studies.md explains how the best one is chosen.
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
