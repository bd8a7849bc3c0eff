old-preset:
  summary: The old parts together
  fallback: true
  pipeline: {direction: old-half-hs, initial-step: old-ratio, line-search: old-halving, restart: old-zigzag}
