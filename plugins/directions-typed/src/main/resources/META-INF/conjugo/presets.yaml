fhttcgm:
  summary: Jiang, Liao, Yin and Jian's hybrid three-term method, with a weak Wolfe search by bisection
  citation: Jiang et al. 2022
  fallback: true
  notes:
    - "The stages and constants were taken from the authors' code. Their search accepts its eleventh trial even if the
      Wolfe conditions fail there, while Conjugo's continues."
  pipeline:
    direction: fhttcgm
    initial-step: slope-ratio
    line-search: {name: wolfe-bisection, delta: 0.01, sigma: 0.1}
    restart: none

threecg:
  summary: Andrei's simple three-term method, with his acceleration and Powell's restart
  citation: Andrei 2013a
  fallback: true
  notes:
    - "σ, the restart and the acceleration were taken from the author's code. Conjugo's line search interpolates
      differently from his."
  pipeline:
    direction: threecg
    initial-step: shanno-phua
    line-search: {name: wolfe, delta: 1.0e-4, sigma: 0.8}
    restart: powell
    accelerate: true

birgin-martinez:
  summary: Birgin and Martínez's spectral Perry method, restarted along −θg
  citation: Birgin, Martínez 2001
  fallback: true
  notes:
    - "The line search's constants and the first trial have not been checked against the original paper."
  pipeline:
    direction: birgin-martinez
    initial-step: shanno-phua
    line-search: {name: wolfe, delta: 1.0e-4, sigma: 0.5}
    restart: {name: angle, cosine: 1.0e-3}

spectral-prp:
  summary: Birgin and Martínez's spectral Polak–Ribière method, with the other stages of birgin-martinez
  citation: Birgin, Martínez 2001
  fallback: true
  notes:
    - "The line search's constants and the first trial have not been checked against the original paper."
  pipeline:
    direction: spectral-prp
    initial-step: shanno-phua
    line-search: {name: wolfe, delta: 1.0e-4, sigma: 0.5}
    restart: {name: angle, cosine: 1.0e-3}

conmin:
  summary: Shanno and Phua's CONMIN, with its first trial and strong Wolfe conditions
  citation: Shanno 1978; Shanno, Phua 1980
  fallback: true
  notes:
    - "The first trial is α = 1 whenever the direction replaces its stored step. It and the search's conditions were taken
      from the authors' code. Their search always interpolates once, while Conjugo's accepts a first trial that meets the
      conditions."
  pipeline:
    direction: conmin
    initial-step:
      formula: "if(renew, 1, dot(gp, s)/dot(g, dnew))"
      where:
        renew: "prev(age, n) >= n or abs(dot(g, gp)) > 0.2*dot(g, g)"
        age: "if(renew, 1, prev(age, n) + 1)"
    line-search: {name: strong-wolfe, delta: 1.0e-4, sigma: 0.9}
    restart: none
