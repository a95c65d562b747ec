summary: A house event goes into an OR gate
category: logic
severity: high
profile: draft
check: houses.house_in_or
hides: [constant-gate, irrelevant-event]
references:
  - Ericson, Fault Tree Analysis (Follow Standard Construction Rules; High Consequence Errors)
