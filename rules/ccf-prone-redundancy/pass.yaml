ftlint: 1
top: NO_FEED
gates:
  NO_FEED: {and: [FEED_A, FEED_B]}
common_cause:
  FEED_PUMPS: {members: [FEED_A, FEED_B], beta: 0.05}
events:
  FEED_A:
    probability: 1e-3
    traits: {part: KP-40, zone: pump room}
  FEED_B:
    probability: 1e-3
    traits: {part: KP-40, zone: pump room}
