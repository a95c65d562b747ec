summary: A number got better while what backs it stayed the same
category: revision
severity: medium
profile: review
check: revision.improvements.unexplained_improvement
references:
  - Ericson, Fault Tree Analysis (Audit Checklist)
