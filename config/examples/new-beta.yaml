# Compares a typed β with three strong methods on the 101 problems of two suites, all with the same line search.
# In the formula, g is the new gradient, d the previous direction, and y the change in the gradient.
# To try another value of mu, run with: --set methods.mine.direction.where.mu=0.3
defaults:
  initial-step: quadratic-probe
  line-search: hager-zhang
methods:
  mine:
    direction:
      formula: "max(0, dot(g, y)/(dot(d, y) + mu*abs(dot(g, d))))"
      where: {mu: 1}
  hz: hz
  dk: dk
  prp+: prp+
problems:
  - {suite: classic}
  - {suite: andrei}
sizes: [120]
stop: {gradient: 1.0e-6, cost: 10000, cost-per-variable: 20}
report: {baseline: hz}
