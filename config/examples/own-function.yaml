# Your own functions, typed. Their gradients are exact, and none is written by hand.
methods: [auto, prp+]
problems:
  # Fits the decay x[1]·exp(−x[2]·t) + x[3] to five measurements, by least squares.
  - label: decay-fit
    formula: "sum(t=0..4, (x[1]*exp(-x[2]*t) + x[3] - measured)^2)"
    where:
      measured: "if(t == 0, 5.1, if(t == 1, 3.3, if(t == 2, 2.5, if(t == 3, 1.8, 1.6))))"
    start: [1, 1, 0]

  # The shortest curve through n points that stays near a sine wave. It scales with n.
  - label: taut-curve
    formula: "sum(i=1..n-1, sqrt(h^2 + (x[i+1] - x[i])^2)) + pull*h*sum(i=1..n, (x[i] - sin(2*pi*i*h))^2)"
    where: {h: "1/n", pull: 50}
    start: "i/n"
    sizes: [10, 100]
