defaults:
  summary: The stages that neither a method nor its study sets
  pipeline:
    initial-step: shanno-phua
    line-search: strong-wolfe
    restart: none

auto:
  summary: The default solver, limited-memory BFGS that finds out how much memory pays
  notes:
    - It holds seven vectors, and at most 256 MB of pairs. Set megabytes on its direction to change that.
    - Where n leaves room for fewer than two pairs it stores none, and is a three-term CG method.
  pipeline:
    direction: {name: lbfgs, stretch: 3, conjugate: true, adaptive: true}
    preconditioner: {name: learned-diagonal, hold: false}
    initial-step: {name: probe, guess: unit, tolerance: 1, conjugate: false, probes: 5, skip: 2}
    line-search: {name: wolfe, sigma: 0.99}
    restart: none

frugal:
  summary: For costly objectives, auto with a long memory that it always keeps
  fallback: true
  notes:
    - It spends time on 64 pairs, or as many as fit in 256 MB, to save evaluations.
  pipeline:
    preset: auto
    direction: {name: lbfgs, stretch: 3, conjugate: true, pairs: 64}

cg:
  summary: The default conjugate gradient solver, in eight vectors
  pipeline:
    direction: dk
    preconditioner: learned-diagonal
    initial-step: {name: probe, guess: mean, tolerance: 0.02, reach: 4, skip: 0.2}
    line-search: wolfe
    restart: [quadratic-turn, {name: every-n, multiple: 6}, {name: powell, threshold: 0.4}]
