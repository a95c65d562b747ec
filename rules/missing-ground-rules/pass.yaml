ftlint: 1
top: DARK
ground_rules:
  software: The circuit has none
  common_cause: Nothing is redundant
  latency: Every failure puts the light out at once
gates:
  DARK: {or: [LAMP, SWITCHED_OFF]}
events:
  LAMP: {text: Lamp filament breaks}
  SWITCHED_OFF: {text: A cleaner switches the light off, type: human}
