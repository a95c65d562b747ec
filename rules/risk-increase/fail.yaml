ftlint: 1
top: SPILL
gates:
  SPILL: {or: [HOSE, COUPLING]}
events:
  HOSE: {probability: 2e-3}  # expect: risk-increase
  COUPLING: {probability: 1e-4}
