ftlint: 1
top: NO_BRAKES
gates:
  NO_BRAKES:
    and:
      - FRONT_LINE_LEAKS
      - FRONT_LINE_LEAKS  # expect: repeated-input
events:
  FRONT_LINE_LEAKS: {probability: 1e-4}
