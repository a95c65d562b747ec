ftlint: 1
top: BLACKOUT
gates:
  BLACKOUT: {and: [DIESEL_A, DIESEL_B]}
events:
  DIESEL_A: {probability: 2e-2}
  DIESEL_B: {probability: 2e-2}
common_cause:
  DIESELS: {members: [DIESEL_A, DIESEL_B], beta: 0.05}
