# Repeats the experiment of Ismael (2018), "A New Globally Convergent of Spectral Hideaki-Yasushi Type Conjugate Gradient
# Method". docs/papers.md discusses the results.
# We added the variants "along d", whose formulas use the previous direction d in place of the step s.
# The paper's text names ten sizes, but its tables have only these two. It gives no limit on iterations, so we chose one.
methods:
  hy: hy
  sah-1: sah-1
  sah-2: sah-2
  sah-1 along d: {preset: sah-1, direction: {name: sah-1, along: d}}
  sah-2 along d: {preset: sah-2, direction: {name: sah-2, along: d}}
problems:
  - ext-rosenbrock
  - ext-white-holst
  - ext-psc1
  - ext-maratos
  - quadratic-qf2
  - arwhead
  - nondia
  - partial-perturbed-quadratic
  - liarwhd
  - ext-denschnc
  - ext-bd1
  - gen-quartic-1
  - {name: ext-psc1, label: sincos}
  - {name: liarwhd, label: liarwhd-cute}
  - gen-quartic-2
sizes: [100, 1000]
stop: {gradient: 1.0e-6, norm: 2, iterations: 2000}
report:
  title: "Ismael: two spectral methods"
  note: >-
    The paper lists two functions twice, and those rows disagree. So its row labels are unreliable, and only its totals
    can be compared.
  baseline: hy
  measure: iterations
  columns: [iterations, restarts]
  published: ismael.csv
  published-as: {sah-1: sah1, sah-2: sah2}
  claims:
    sah-1: iterations 83.2%, restarts 79.3%
    sah-2: iterations 82.1%, restarts 79.7%
