summary: A change lowers the bar that the tree is held to
category: revision
severity: medium
profile: review
check: revision.controls.relaxed_control
references:
  - Ericson, Fault Tree Analysis (Audit Checklist)
