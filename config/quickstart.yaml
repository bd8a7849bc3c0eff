# A first study: five well-known β formulas on the 22 classic test problems, all with the same line search and restart rule.
# Run it with: conjugo run config/quickstart.yaml
# docs/studies.md explains the keys.
defaults:
  line-search: {name: strong-wolfe, sigma: 0.1}
  restart: powell
methods:
  FR: fr
  PRP+: prp+
  HS: hs
  DL: {direction: {name: dl, t: 0.5}}
  HZ: hz
problems:
  - {suite: classic}
sizes: [120, 1200]
stop: {gradient: 1.0e-6, norm: inf, iterations: 10000}
report: {baseline: PRP+}
