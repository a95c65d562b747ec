ftlint: 1
top: DARK
ground_rules:  # expect: missing-ground-rules
  software: The circuit has none
gates:
  DARK: {or: [LAMP, SWITCHED_OFF]}
events:
  LAMP: {text: Lamp filament breaks}
  SWITCHED_OFF: {text: A cleaner switches the light off, type: human}
