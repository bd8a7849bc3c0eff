methods: [prp+, hz, dk]
problems:
  - {name: "@name@", starts: [standard, [-2], [3, 0]]}
sizes: [12, 120, 1200]
