summary: A gate is among its own causes
category: integrity
severity: high
profile: draft
references:
  - Ericson, Fault Tree Analysis (Methods for Validating the FT)
