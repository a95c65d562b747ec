summary: No top depends on an event that is drawn under one
category: logic
severity: medium
profile: draft
check: irrelevance.irrelevant_event
references:
  - Ericson, Fault Tree Analysis (Min CS; MOE Reduction)
