defaults:
  line-search: {name: strong-wolfe, sigma: 0.1}
  restart: powell
methods: ["@name@", prp+, hz, dk]
problems: [{suite: classic}]
sizes: [120, 1200]
