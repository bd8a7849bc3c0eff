methods:
  "@name@": {direction: fr, restart: "@name@"}
  fr with powell: {direction: fr, restart: powell}
  fr alone: {direction: fr, restart: none}
problems: [{suite: classic}]
sizes: [120, 1200]
