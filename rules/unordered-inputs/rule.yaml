summary: A gate that depends on order has inputs with no time of failure
category: logic
severity: medium
profile: draft
check: contradictions.unordered_inputs
references:
  - Ericson, Fault Tree Analysis (Priority AND Gate; Sequence Parallel System)
