defaults:
  line-search: &wolfe {name: strong-wolfe, sigma: 0.1}
  restart: [powell, every-n]
methods:
  HS: hs
  alone: direction:tm
  DL: {direction: {name: dl, t: 0.5}, initial-step: slope-ratio, restart: none}
  beside: {name: hz, eta: 0.4, line-search: {<<: *wolfe, sigma: 0.4}, safeguard: false}
  tuned: {preset: auto, line-search: more-thuente}
  given: {preset: cg, preconditioner: {name: diagonal, diagonal: [1, 2]}}
  foreign: {solver: commons-math}
problems: [{name: sum-squares, sizes: 6}]
timing: {warm-up: 1, repeats: 2}
report: {files: none}
