ftlint: 1
top: DARK
gates:
  DARK: {or: [LAMP, FUSE]}
events:
  LAMP: {text: Lamp filament breaks, refs: [Wiring diagram sheet 3]}
  FUSE: {text: Fuse opens below its rating, component: F2}
