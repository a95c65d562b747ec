summary: A name refers to nothing
category: integrity
severity: high
profile: draft
references:
  - Ericson, Fault Tree Analysis (FT naming conventions)
