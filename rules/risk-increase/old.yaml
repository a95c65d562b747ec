ftlint: 1
top: SPILL
gates:
  SPILL: {or: [HOSE, COUPLING]}
events:
  HOSE: {probability: 1e-3}
  COUPLING: {probability: 1e-4}
