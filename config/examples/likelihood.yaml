# Fits a gamma distribution to the column "wait" of waiting-times.csv, by maximum likelihood. See docs/data.md.
# The formula is the negative log-likelihood. It is not defined for a negative shape or scale, but it needs no
# bounds: if a line search tries such a point, it goes on with a shorter step.
methods: [auto, cg]
problems:
  - label: waiting
    formula: "sum(lgamma(shape) + shape*log(scale) - (shape - 1)*log(wait) + wait/scale)"
    data: waiting-times.csv
    unknowns: {shape: 1, scale: 10}
stop: {gradient: auto}
