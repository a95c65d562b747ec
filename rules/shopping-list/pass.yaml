ftlint: 1
top: LAMP_DARK
gates:
  LAMP_DARK: {or: [BULB, HOLDER, NO_CURRENT]}
  NO_CURRENT: {or: [CIRCUIT_OPEN, NO_SUPPLY]}
  CIRCUIT_OPEN: {or: [SWITCH, RELAY, FUSE, CABLE, PLUG]}
  NO_SUPPLY: {or: [BATTERY, CHARGER]}
events:
  BULB: {probability: 1e-2}
  HOLDER: {probability: 1e-4}
  SWITCH: {probability: 1e-3}
  RELAY: {probability: 5e-4}
  FUSE: {probability: 2e-4}
  CABLE: {probability: 1e-5}
  PLUG: {probability: 3e-4}
  BATTERY: {probability: 4e-3}
  CHARGER: {probability: 2e-3}
