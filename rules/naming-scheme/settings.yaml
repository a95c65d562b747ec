rules:
  naming-scheme:
    gates: ['G-[A-Z]+']
    events: ['[A-Z]+\d+-(OPEN|SHUT)']
