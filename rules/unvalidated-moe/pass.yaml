ftlint: 1
top: NO_WARNING
gates:
  NO_WARNING: {and: [HORN_SILENT, BEACON_DARK]}
  HORN_SILENT: {or: [HORN, FUSE]}
  BEACON_DARK: {or: [BEACON, FUSE]}
events:
  HORN: {probability: 2e-3}
  BEACON: {probability: 5e-3}
  FUSE:
    probability: 1e-4
    moe: {under: [HORN_SILENT, BEACON_DARK], reason: Both hang on fuse F3}
