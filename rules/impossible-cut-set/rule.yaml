summary: A cut set needs events that cannot occur together
category: logic
severity: medium
profile: draft
check: contradictions.impossible_cut_set
references:
  - Ericson, Fault Tree Analysis (Audit Checklist; Validate all CSs)
