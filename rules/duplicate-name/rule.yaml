summary: A name or a key is defined twice
category: integrity
severity: high
profile: draft
references:
  - Ericson, Fault Tree Analysis (Verify All MOEs and MOBs)
