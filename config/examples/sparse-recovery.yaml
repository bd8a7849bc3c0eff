# Compares four methods at recovering a sparse signal from 1,024 noisy measurements. See docs/applications.md.
# The signal has 4,096 entries, of which 64 are not zero. Each seed gives a different random signal and matrix.
defaults:
  line-search: {name: strong-wolfe, sigma: 0.1}
  restart: powell
methods:
  FR: {direction: fr}
  PRP+: {direction: prp+}
  DY: {direction: dy}
  HZ: {direction: hz}
problems:
  - {name: sparse-recovery, seed: 1}
  - {name: sparse-recovery, seed: 2}
stop: {gradient: 1.0e-5, iterations: 2000}
report: {title: Recovering a sparse signal}
