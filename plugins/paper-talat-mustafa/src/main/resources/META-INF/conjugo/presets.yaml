tm:
  summary: The β called TM*, with an exact line search
  citation: The TM* paper
  pipeline:
    direction: tm
    line-search: exact
    restart: none
