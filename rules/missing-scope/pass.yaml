ftlint: 1
top: DARK
scope:
  boundary: The stair light and its fuse; mains power is taken as present
  resolution: Parts that an electrician would replace
  initial_state: Switched on and lit
events:
  DARK: {text: Lamp filament breaks}
