summary: A change takes a way to fail out of the tree
category: revision
severity: medium
profile: review
check: revision.removals.removed_cause
references:
  - Ericson, Fault Tree Analysis (Ensure the FT is Correct and Complete)
