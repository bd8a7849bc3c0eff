methods: [steepest, cg]
problems:
  - {label: level, formula: "1 + (a - 1)^4 + (b - 2)^4"}
  - {label: low, formula: "(a - 1)^4 + (b - 2)^4 - 1e3"}
  - {label: round, formula: "(a - 1)^2 + (b - 1)^2"}
stop: {gradient: 0, relative-gradient: 1.0e-12, f-change: 1.0e-3, when: "f < 0", iterations: 200}
report: {files: none}
