methods:
  preset: old-preset
  beta: {name: old-prp, mu: 0.25, clip: no, preconditioner: old-halving}
  rule: {direction: old-three-term, preconditioner: old-diagonal}
  vectors: old-vectors
  solver: old-solver
problems: [{suite: old}, old-pair]
sizes: [3]
report: {old-heading: "Solved:", files: none}
