# Himmelblau's stop rule, which many papers use beside the test on the gradient. It ends a run when the relative change
# in f is small. If f itself is near zero, it tests the absolute change instead. fp is the previous value of f.
# The report says how many runs each test ended. Either test can end a run far from a minimum.
methods: [prp+, hz, dy]
problems:
  - {suite: classic}
sizes: [120]
stop:
  gradient: 1.0e-6
  norm: 2
  when:
    formula: "if(abs(fp) > tol, abs(f - fp)/abs(fp), abs(f - fp)) < tol"
    where: {tol: 1.0e-5}
  iterations: 1000
