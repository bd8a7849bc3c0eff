# Repeats the experiment of the paper that proposes the β called TM*. docs/papers.md discusses the results.
# We added hs, because tm is algebraically the same. The paper gives no limit on iterations, so we chose one.
# Our scan of its table cuts off some starting points, so we use all three starts of a problem at every size.
# We read its "Raydan" as raydan-1.
defaults:
  line-search: exact
  restart: none
methods: [tm, fr, wyl, rmil, hs]
problems:
  - {name: six-hump-camel, sizes: [2], starts: [[0.5], [8], [40]]}
  - {name: three-hump-camel, sizes: [2], starts: [[-1, 1], [1, -1], [2, -2]]}
  - {name: quadratic-qf1, sizes: [2], starts: [[3], [5], [10]]}
  - {name: diagonal-2, sizes: [2], starts: [[1], [5], [15]]}
  - {name: ext-white-holst, label: leon, sizes: [2], starts: [[2], [4], [8]]}
  - {name: matyas, sizes: [2], starts: [[5], [10], [15]]}
  - {name: booth, sizes: [2], starts: [[10], [25], [100]]}
  - {name: raydan-1, sizes: [2], starts: [[3], [13], [23]]}
  - {name: zettl, sizes: [2], starts: [[5], [20], [50]]}
  - {name: trecanni, sizes: [2], starts: [[5], [10], [50]]}
  - {name: ext-wood, sizes: [4], starts: [[5], [20], [30]]}
  - {name: ext-wood, label: colville, sizes: [4], starts: [[2], [4], [10]]}
  - {name: hager, sizes: [2], starts: [[7], [15], [20]]}
  - {name: ext-penalty, sizes: [2], starts: [[40], [80], [100]]}
  - {name: dixon-price, sizes: [2, 4], starts: [[6], [30], [125]]}
  - {name: arwhead, sizes: [2, 10], starts: [[8], [24], [48]]}
  - {name: quartc, sizes: [2, 10], starts: [[8], [16], [30]]}
  - {name: quadratic-qf2, sizes: [2, 10], starts: [[4], [40], [80]]}
  - {name: ext-qp2, sizes: [2, 10], starts: [[10], [20], [30]]}
  - {name: ext-powell, sizes: [100, 1000], starts: [[2], [4], [8]]}
  - {name: gen-tridiagonal-1, sizes: [2, 10], starts: [[3], [21], [90]]}
  - {name: gen-tridiagonal-2, sizes: [10, 100], starts: [[15], [30], [150]]}
  - {name: ext-rosenbrock, sizes: [2, 10, 100, 1000], starts: [[3], [15], [75]]}
  - {name: shallow, sizes: [2, 10, 100, 1000], starts: [[-2], [12], [200]]}
  - {name: ext-white-holst, sizes: [2, 10, 100, 1000], starts: [[-3], [6], [10]]}
  - {name: ext-freudenstein-roth, sizes: [2, 10, 100, 1000], starts: [[2], [25], [30]]}
  - {name: ext-beale, sizes: [2, 10, 100, 1000], starts: [[-1], [7], [11]]}
  - {name: perturbed-quadratic, sizes: [2, 10, 100, 1000], starts: [[1], [5], [10]]}
  - {name: ext-tridiagonal-1, sizes: [2, 10, 100, 1000], starts: [[25], [50], [75]]}
  - {name: diagonal-4, sizes: [2, 10, 100, 1000], starts: [[1], [20], [40]]}
  - {name: ext-himmelblau, sizes: [2, 10, 100, 1000], starts: [[10], [50], [125]]}
  - {name: fletchcr, sizes: [2, 10, 100, 1000], starts: [[12], [15], [35]]}
  - {name: ext-denschnb, sizes: [2, 10, 100, 1000], starts: [[5], [30], [50]]}
  - {name: ext-bd1, sizes: [2, 10, 100, 1000], starts: [[1], [5], [10]]}
  - {name: gen-quartic-1, sizes: [2, 10, 100, 1000], starts: [[7], [70], [140]]}
  - {name: sum-squares, sizes: [2, 10, 100, 1000], starts: [[1], [5], [10]]}
stop: {gradient: 1.0e-6, norm: 2, iterations: 10000}
report:
  title: TM* under an exact line search
  note: The paper prints no counts. It claims the shares solved below, and the best profiles in iterations and time.
  baseline: tm
  measure: iterations
  columns: [iterations, time]
  claims: {tm: solved 100%, wyl: solved 97%, rmil: solved 96%, fr: solved 90%}
