summary: A name does not follow the project's patterns
category: documentation
severity: low
profile: review
check: documentation.naming_scheme
options:
  gates: []
  events: []
references:
  - Ericson, Fault Tree Analysis (Intentionally Design Your Fault Tree)
