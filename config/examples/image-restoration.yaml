# Compares four methods at removing salt-and-pepper noise from a built-in test image. See docs/applications.md.
# "noise" is the probability that a pixel is turned black or white.
# To use your own picture, add "image: photo.png" to each problem.
defaults:
  line-search: {name: strong-wolfe, sigma: 0.1}
methods:
  FR: {direction: fr}
  PRP+: {direction: prp+}
  DY: {direction: dy}
  HZ: {direction: hz}
problems:
  - {name: salt-and-pepper, noise: 0.3}
  - {name: salt-and-pepper, noise: 0.5}
  - {name: salt-and-pepper, noise: 0.7}
  - {name: salt-and-pepper, noise: 0.9}
# Stop when a step changes f by at most 0.01%, or after 300 iterations.
stop: {f-change: 1.0e-4, iterations: 300}
report: {title: Removing salt-and-pepper noise}
