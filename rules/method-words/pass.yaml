ftlint: 1
top: STOPPED
gates:
  STOPPED: {text: The conveyor motor stands still, or: [WEAR, HEAT]}
events:
  WEAR: {text: Primary motor bearing seizes from wear}
  HEAT: {text: Motor winding burns out from overheating, type: secondary}
