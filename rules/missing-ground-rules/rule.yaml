summary: Human error, common cause, software or latency is neither modelled nor ruled on
category: documentation
severity: medium
profile: review
check: documentation.missing_ground_rules
needs: scope
references:
  - Ericson, Fault Tree Analysis (Ensure the FT is Correct and Complete; Audit Checklist)
