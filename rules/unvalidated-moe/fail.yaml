ftlint: 1
top: NO_WARNING
gates:
  NO_WARNING: {and: [HORN_SILENT, BEACON_DARK]}
  HORN_SILENT: {or: [HORN, FUSE]}
  BEACON_DARK: {or: [BEACON, FUSE]}
events:
  HORN: {probability: 2e-3}
  BEACON: {probability: 5e-3}
  FUSE:  # expect: unvalidated-moe
    probability: 1e-4
