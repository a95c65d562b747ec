summary: One event alone causes a catastrophic or hazardous gate
category: logic
severity: high
profile: draft
check: redundancy.single_point_failure
hides: [defeated-redundancy]
references:
  - Clemens, Fault Tree Analysis, 4th edition (Single-Point Failure; Cut Set Structural Importance)
  - Ericson, Fault Tree Analysis (Potential CS Truncation Errors)
