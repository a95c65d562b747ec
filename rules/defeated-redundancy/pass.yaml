ftlint: 1
top: NO_VENTILATION
gates:
  NO_VENTILATION: {and: [SUPPLY_OFF, EXTRACT_OFF]}
  SUPPLY_OFF: {or: [SUPPLY_FAN, PANEL_1]}
  EXTRACT_OFF: {or: [EXTRACT_FAN, PANEL_2]}
events:
  PANEL_2: {probability: 1e-4}
  SUPPLY_FAN: {probability: 2e-3}
  EXTRACT_FAN: {probability: 3e-3}
  PANEL_1: {probability: 1e-4}
