# Finds the amounts a, b and c of three dyes in a mixture, by least squares. See docs/bounds.md.
# dyes.csv holds made-up spectra. The mixture's is 0.6 times red plus 0.3 times yellow, with noise added.
methods: [auto, cg]
problems:
  - label: dyes
    formula: "sum((mixture - (a*red + b*orange + c*yellow))^2)"
    data: dyes.csv
    unknowns: {a: 1, b: 1, c: 1}
    lower: 0    # No amount can be negative.
stop: {gradient: auto}
