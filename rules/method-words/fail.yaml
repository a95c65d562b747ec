ftlint: 1
top: STOPPED
gates:
  STOPPED: {text: The conveyor motor stands still, or: [WEAR, HEAT]}
events:
  WEAR: {text: Primary failure of the motor}  # expect: method-words
  HEAT: {text: Motor secondary fault, type: secondary}  # expect: method-words
