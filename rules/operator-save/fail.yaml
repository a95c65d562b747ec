ftlint: 1
top: BATCH_OVERHEATS
gates:
  BATCH_OVERHEATS: {and: [COOLING_LOST, NO_MANUAL_QUENCH]}
events:
  COOLING_LOST: {probability: 1e-3}
  NO_MANUAL_QUENCH:
    type: human
    probability: 0.05
    role: recovery  # expect: operator-save
