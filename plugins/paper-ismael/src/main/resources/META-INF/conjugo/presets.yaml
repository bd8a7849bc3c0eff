hy:
  summary: Iiduka and Narushima's β with the line search and restart of Ismael's paper
  citation: &paper "Ismael 2018: A New Globally Convergent of Spectral Hideaki-Yasushi Type Conjugate Gradient Method"
  notes: &notes
    - "The paper gives a first trial only for the first iteration. Using shanno-phua after that is Conjugo's choice."
  pipeline:
    direction: hy
    initial-step: shanno-phua
    line-search: {name: wolfe, sigma: 0.9}
    restart: powell

sah-1:
  summary: Ismael's first spectral method, with the paper's line search and restart
  citation: *paper
  notes: *notes
  pipeline: {preset: hy, direction: sah-1}

sah-2:
  summary: Ismael's second spectral method, with the paper's line search and restart
  citation: *paper
  notes: *notes
  pipeline: {preset: hy, direction: sah-2}
