old-preset:
  summary: The old parts together
  citation: "Polak, Ribière 1969"
  notes: [A note.]
  pipeline: {direction: old-beta, initial-step: old-trial, line-search: old-search, restart: old-restart}
