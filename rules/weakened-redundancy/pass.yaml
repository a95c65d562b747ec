ftlint: 1
top: OVERPRESSURE
gates:
  OVERPRESSURE: {and: [CONTROLLER, TRIP, RELIEF, DISC]}
events:
  DISC: {probability: 1e-3}
  CONTROLLER: {probability: 1e-1}
  TRIP: {probability: 1e-2}
  RELIEF: {probability: 1e-3}
