ftlint: 1
top: NO_BRAKES
gates:
  NO_BRAKES:
    and:
      - FRONT_LINE_LEAKS
      - REAR_LINE_LEAKS
events:
  REAR_LINE_LEAKS: {probability: 2e-4}
  FRONT_LINE_LEAKS: {probability: 1e-4}
