summary: A result is above its target
category: logic
severity: high
profile: draft
check: results.missed_target
references:
  - Clemens, Fault Tree Analysis, 4th edition (How Much PT is Too Much; Reducing Vulnerability)
