summary: Someone's stated probability is not what their tree gives
category: claims
severity: high
profile: review
check: claims.wrong_claimed_probability
references:
  - Ericson, Fault Tree Analysis (MOE Error Examples; Mission Calculation Errors; Ignoring Critical Items)
