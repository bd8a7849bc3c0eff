# Estimates the gamma distribution of the times in waiting-times.csv, by maximum likelihood.
# The formula is minus the logarithm of the likelihood. Where it is not defined, a line search steps back.
methods: [auto, cg]
problems:
  - label: waiting
    formula: "sum(lgamma(shape) + shape*log(scale) - (shape - 1)*log(wait) + wait/scale)"
    data: waiting-times.csv
    unknowns: {shape: 1, scale: 10}
stop: {gradient: auto}
