defaults:
  summary: The stages that are used where neither a method nor its study sets them
  pipeline:
    initial-step: shanno-phua
    line-search: strong-wolfe
    restart: none

auto:
  summary: The default solver, L-BFGS that adapts the number of steps that it remembers
  notes:
    - It stores seven vectors of length n, and two more for each remembered step. Those steps take at most 256 MB, which
      the direction's parameter megabytes changes.
    - If n is so large that fewer than two steps fit, it stores none, and becomes a three-term CG method.
  pipeline:
    direction: {name: lbfgs, stretch: 3, conjugate: true, adaptive: true}
    preconditioner: {name: learned-diagonal, hold: false}
    initial-step: {name: probe, guess: unit, tolerance: 1, conjugate: false, probes: 5, skip: 2}
    line-search: {name: wolfe, sigma: 0.99}
    restart: none

frugal:
  summary: L-BFGS for expensive objectives, which is auto with a long, fixed memory
  fallback: true
  notes:
    - It remembers 64 steps, or as many as fit in 256 MB. That takes more time in each iteration, to save evaluations.
  pipeline:
    preset: auto
    direction: {name: lbfgs, stretch: 3, conjugate: true, pairs: 64}

cg:
  summary: The default conjugate gradient solver, which stores eight vectors of length n
  pipeline:
    direction: dk
    preconditioner: learned-diagonal
    initial-step: {name: probe, guess: mean, tolerance: 0.02, reach: 4, skip: 0.2}
    line-search: wolfe
    restart: [quadratic-turn, {name: every-n, multiple: 6}, {name: powell, threshold: 0.4}]
