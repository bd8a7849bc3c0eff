methods:
  HS: hs
  DL: {direction: dl, grid: {t: [0.1, 1]}}
  new: hz
problems:
  - {name: booth, starts: [standard, {perturb: 1.0e-12}]}
  - {name: sum-squares, sizes: 2, starts: [standard, {perturb: 1.0e-12}]}
  - {name: edger, sizes: 102, start: {file: long-start.txt}}
trace: true
report:
  title: A title
  note: A note.
  baseline: HS
  measure: iterations
  columns: [iterations, evaluations, time]
  sum-sizes: true
  different-minima: omit
  minimum-tolerance: 0.01
  published: published.csv
  published-as: {new: theirs}
  claims: {new: "iterations 90%, solved 100%"}
  files: all
