methods:
  "@name@": {direction: hz, line-search: "@name@"}
  hz with wolfe: {direction: hz, line-search: wolfe}
  hz with more-thuente: {direction: hz, line-search: more-thuente}
problems: [{suite: classic}]
sizes: [120, 1200]
