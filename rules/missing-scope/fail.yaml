ftlint: 1
top: DARK
scope:  # expect: missing-scope
  boundary: The stair light and its fuse; mains power is taken as present
  resolution: TBD
events:
  DARK: {text: Lamp filament breaks}
