# Fits Newton's law of cooling to the readings in cooling.csv, by least squares. See docs/data.md.
# "minutes" and "temperature" are columns of that file, and sum(...) adds one term for each of its rows.
methods: [auto, cg]
problems:
  - label: cooling
    formula: "sum((temperature - (room + excess*exp(-rate*minutes)))^2)"
    data: cooling.csv
    # The numbers to find, each with its starting value.
    unknowns: {room: 20, excess: 60, rate: 0.1}
    # Each method runs twice: from the values above, and from a second guess.
    starts: [standard, {rate: 0.02, room: 0, excess: 90}]
# Stop at a local minimum, whatever the units of the data. See docs/stopping.md.
stop: {gradient: auto}
