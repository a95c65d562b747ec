ftlint: 1
top: ALL_LINKS_LOST
gates:
  ALL_LINKS_LOST: {and: [LINK_A, LINK_B, LINK_C]}
common_cause:
  LINKS: {members: [LINK_A, LINK_B, LINK_C], beta: 0.02}
events:
  LINK_A: {probability: 1e-5}
  LINK_B: {probability: 1e-5}
  LINK_C: {probability: 1e-5}
