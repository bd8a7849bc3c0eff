# How much of a difference is only rounding? Each problem also starts from five points within 1e-12 of its own.
defaults: {restart: powell}
methods: [hs, prp, hz, fr]
problems: [{suite: classic}]
sizes: [120]
starts: [standard, {perturb: 1.0e-12, count: 5}]
stop: {iterations: 10000}
