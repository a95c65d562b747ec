summary: Two names differ only in case, punctuation or look-alike characters
category: repeats
severity: low
profile: review
check: aliases.lookalike_name
references:
  - Ericson, Fault Tree Analysis (Node Naming Convention)
