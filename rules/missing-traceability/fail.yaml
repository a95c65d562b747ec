ftlint: 1
top: DARK
gates:
  DARK: {or: [LAMP, FUSE]}
events:
  LAMP: {text: Lamp filament breaks}  # expect: missing-traceability
  FUSE: {text: Fuse opens below its rating, component: F2}
