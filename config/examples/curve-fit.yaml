# Fits Newton's law of cooling to the readings in cooling.csv, by least squares.
# "minutes" and "temperature" are its columns, and a sum without a range runs over its rows.
methods: [auto, cg]
problems:
  - label: cooling
    formula: "sum((temperature - (room + excess*exp(-rate*minutes)))^2)"
    data: cooling.csv
    unknowns: {room: 20, excess: 60, rate: 0.1}     # each with its start
    starts: [standard, {rate: 0.02, room: 0, excess: 90}]
stop: {gradient: auto}                              # finds the minimum in any units
