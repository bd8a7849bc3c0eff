defaults:
  summary: The stages that neither a method nor its study sets
  pipeline:
    initial-step: shanno-phua
    line-search: strong-wolfe
    restart: none

auto:
  summary: The default solver, by limited memory and a learned diagonal
  notes:
    - It holds seven vectors, and at most 256 MB of pairs. Set megabytes on its direction to change that.
    - As n leaves room for fewer pairs it becomes more like cg, and with none it is a three-term CG method.
  pipeline:
    direction: {name: lbfgs, stretch: 3}
    preconditioner: {name: learned-diagonal, hold: false}
    initial-step: {name: probe, guess: unit, tolerance: 1, conjugate: false, probes: 3}
    line-search: wolfe
    restart: none

cg:
  summary: The default conjugate gradient solver, in eight vectors
  pipeline:
    direction: dk
    preconditioner: learned-diagonal
    initial-step: probe
    line-search: wolfe
    restart: [quadratic-turn, {name: every-n, multiple: 6}, {name: powell, threshold: 0.9}]
