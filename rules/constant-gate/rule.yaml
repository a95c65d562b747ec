summary: A gate always occurs, or never does
category: logic
severity: medium
profile: draft
check: houses.constant_gate
hides: [irrelevant-event]
references:
  - Ericson, Fault Tree Analysis (Theorems of Boolean Algebra; High Consequence Errors)
