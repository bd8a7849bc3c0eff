methods: [auto]
problems:
  - booth
  - {name: ext-rosenbrock, sizes: [2, 4], starts: [standard, [2], [3, -1], {file: start.txt}]}
  - {name: sum-squares, label: again, start: [5]}
  - {sif: SPRINGS.SIF, parameters: {N: 5}}
sizes: [8]
report: {files: none}
