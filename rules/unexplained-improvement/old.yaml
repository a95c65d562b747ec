ftlint: 1
top: NO_POWER
gates:
  NO_POWER: {and: [GRID, DIESEL]}
events:
  GRID: {probability: 1e-2, source: Outage log}
  DIESEL: {probability: 3e-2, source: Start tests 2023}
