summary: A number has no source
category: data
severity: medium
profile: review
check: provenance.missing_source
needs: sources
references:
  - Ericson, Fault Tree Analysis (Always Provide Data Sources; Medium Consequence Errors)
  - Clemens, Fault Tree Analysis, 4th edition (Some Failure Probability Sources)
