# Measures how much of the difference between methods is due to rounding errors alone. Each problem is run from its
# standard start, and from five random points that differ from it by about 1e-12. See docs/large-studies.md.
defaults: {restart: powell}
methods: [hs, prp, hz, fr]
problems: [{suite: classic}]
sizes: [120]
starts: [standard, {perturb: 1.0e-12, count: 5}]
stop: {iterations: 10000}
