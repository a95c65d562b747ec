ftlint: 1
top: LAMP_DARK
gates:
  LAMP_DARK:  # expect: shopping-list
    or: [BULB, HOLDER, SWITCH, RELAY, FUSE, CABLE, PLUG, BATTERY, CHARGER]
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
