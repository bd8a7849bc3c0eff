methods: [steepest, cg]
problems: [{name: ext-rosenbrock, sizes: [2, 4]}, booth]
stop: {gradient: 1D-7, norm: 2, iterations: 200, evaluations: 10_000, seconds: 600, cost: 1e5, cost-per-variable: 10}
report: {files: none}
