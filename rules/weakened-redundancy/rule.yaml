summary: A change takes a member out of a cut set
category: revision
severity: medium
profile: review
check: revision.results.weakened_redundancy
references:
  - Clemens, Fault Tree Analysis (Single-Point Failure; cut set uses)
