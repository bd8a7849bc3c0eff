# How much of each of three dyes is in a mixture? No amount can be negative.
# dyes.csv holds made-up spectra. The mixture is 0.6 of red and 0.3 of yellow, with noise.
methods: [auto, cg]
problems:
  - label: dyes
    formula: "sum((mixture - (a*red + b*orange + c*yellow))^2)"
    data: dyes.csv
    unknowns: {a: 1, b: 1, c: 1}
    lower: 0
stop: {gradient: auto}
