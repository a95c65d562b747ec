summary: A file cannot be read, or says something that has no meaning
category: integrity
severity: high
profile: draft
references:
  - Ericson, Fault Tree Analysis (Methods for Validating the FT)
