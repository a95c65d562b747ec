ftlint: 1
top: NOT_ISOLATED
gates:
  NOT_ISOLATED: {and: [INNER_OPEN, OUTER_OPEN]}
  INNER_OPEN: {or: [INNER_VALVE, NO_AIR]}
  OUTER_OPEN: {or: [OUTER_VALVE, NO_AIR]}
  NO_AIR:
    and: [COMPRESSOR, RECEIVER]
    moe: {under: [INNER_OPEN, OUTER_OPEN], reason: One air header serves both actuators}
events:
  INNER_VALVE: {probability: 1e-3}
  OUTER_VALVE: {probability: 2e-3}
  COMPRESSOR: {probability: 1e-2}
  RECEIVER: {probability: 1e-3}
