ftlint: 1
top: NO_FEED
gates:
  NO_FEED: {and: [FEED_A, FEED_B]}
events:
  FEED_A:  # expect: ccf-prone-redundancy
    probability: 1e-3
    traits: {part: KP-40, zone: pump room}
  FEED_B:
    probability: 1e-3
    traits: {part: KP-40, zone: pump room}
