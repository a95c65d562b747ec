summary: Someone's list of cut sets is not that of their tree
category: claims
severity: high
profile: review
check: claims.wrong_claimed_cut_sets
references:
  - Ericson, Fault Tree Analysis (Min CS; Potential CS Truncation Errors)
