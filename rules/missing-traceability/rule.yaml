summary: An event is tied to no part, drawing or report
category: documentation
severity: low
profile: audit
check: documentation.missing_traceability
needs: sources
references:
  - Ericson, Fault Tree Analysis (Follow Standard Construction Rules)
