# Repeats the experiment of Al-Bayati and Sharif (2012), "Computational Treatments of an Improved Conjugate Gradient Method
# for Unconstrained Minimization". docs/papers.md discusses the results.
# We added zxw, and the new method with its restart rule exactly as printed. We read "Full Hessian" as full-hessian-3.
methods:
  bayati-altae: bayati-altae
  bayati-sharif: bayati-sharif
  zxw: {preset: bayati-altae, direction: zxw}
  as-printed: {preset: bayati-sharif, restart: {name: luksan, as-printed: true}}
problems:
  - ext-trigonometric
  - ext-penalty
  - raydan-2
  - diagonal-2
  - gen-tridiagonal-1
  - ext-tridiagonal-1
  - ext-three-exponentials
  - diagonal-4
  - diagonal-5
  - ext-himmelblau
  - ext-psc1
  - ext-bd1
  - ext-ep1
  - dixmaana
  - dixmaanb
  - dixmaanc
  - broyden-tridiagonal
  - edensch
  - vardim
  - liarwhd
  - diagonal-6
  - engval1
  - ext-denschna
  - ext-denschnb
  - ext-denschnf
  - gen-quartic-1
  - diagonal-7
  - diagonal-8
  - full-hessian-3
  - {name: ext-psc1, label: sincos}
  - gen-quartic-2
  - arglinb
  - fletchcr
  - himmelbg
  - himmelbh
sizes: [100, 200, 300, 400, 500, 600, 700, 800, 900, 1000]
stop: {gradient: 1.0e-6, norm: 2, iterations: 1000, evaluations: 2000}
report:
  title: "Al-Bayati and Sharif: a scaled three-term method"
  baseline: bayati-altae
  measure: evaluations
  sum-sizes: true
  published: bayati-sharif.csv
  published-as: {bayati-altae: old, bayati-sharif: new}
  claims: {bayati-sharif: "iterations 78.5%, evaluations 84.5%, time 80.3%"}
