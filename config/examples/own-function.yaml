# Minimises two objectives that are written as formulas. Conjugo computes their gradients. See docs/formulas.md.
methods: [auto, prp+]
problems:
  # Fits the decay x[1]·exp(−x[2]·t) + x[3] to five measurements, by least squares.
  # "where" defines a name that the formula uses. For measurements in a file, see curve-fit.yaml.
  - label: decay-fit
    formula: "sum(t=0..4, (x[1]*exp(-x[2]*t) + x[3] - measured)^2)"
    where:
      measured: "if(t == 0, 5.1, if(t == 1, 3.3, if(t == 2, 2.5, if(t == 3, 1.8, 1.6))))"
    start: [1, 1, 0]

  # Finds a short curve that stays near a sine wave. x[i] is its height at the i-th of n points.
  # The first sum is the length of the curve, and the second penalises its distance from the wave.
  - label: taut-curve
    formula: "sum(i=1..n-1, sqrt(h^2 + (x[i+1] - x[i])^2)) + pull*h*sum(i=1..n, (x[i] - sin(2*pi*i*h))^2)"
    where: {h: "1/n", pull: 50}
    start: "i/n"
    sizes: [10, 100]
