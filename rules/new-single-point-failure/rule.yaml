summary: A change lets one event cause a top by itself
category: revision
severity: high
profile: review
check: revision.results.new_single_point_failure
hides: [single-point-failure, defeated-redundancy, weakened-redundancy]
references:
  - Clemens, Fault Tree Analysis (Single-Point Failure)
