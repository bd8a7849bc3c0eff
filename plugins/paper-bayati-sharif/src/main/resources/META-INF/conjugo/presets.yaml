zxw:
  summary: Zhang, Xiao and Wei's direction with the modified Wolfe search
  citation: Zhang, Xiao, Wei 2009
  pipeline:
    direction: zxw
    line-search: modified-wolfe

bayati-altae:
  summary: Al-Bayati and Altae's direction with the cubic line search and no scaling
  citation: &paper >-
    Al-Bayati, Sharif 2012: Computational Treatments of an Improved Conjugate Gradient Method for Unconstrained
    Minimization, IJMA 3(5), 2035–2046
  notes: &notes
    - >-
      The paper's algorithm 3.4 tests the usual sufficient decrease, while its text also asks for the decrease of eq. 11.
      Conjugo tests only the usual one, because with eq. 11 no step is acceptable where the curvature is below about 2δ.
  pipeline:
    direction: bayati-altae
    initial-step: unit
    line-search: perfect-cubic

bayati-sharif:
  summary: Al-Bayati and Sharif's scaled and restarted three-term method
  citation: *paper
  notes: *notes
  pipeline:
    preset: bayati-altae
    initial-step: spectral
    restart: luksan
