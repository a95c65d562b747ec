summary: Software has too low an assurance level for what it can cause
category: dependence
severity: high
profile: review
check: software.assurance_level
options:
  max_reduction: 2
references:
  - Ericson, Fault Tree Analysis (RTCA DO-178B; FT for SIL Level)
