methods:
  DL: {direction: dl, grid: {t: [0.1, 1], line-search.sigma: [0.1], restart: [none, [powell, every-n]]}}
problems: [booth, {name: sum-squares, sizes: 4, starts: [{from: [1, 2], scale: -2, perturb: 0.1, seed: 7}]}]
starts: [{scale: [1, 10]}, {perturb: 1.0e-12, count: 2}]
report: {baseline: DL, grid-points: 2, files: none}
