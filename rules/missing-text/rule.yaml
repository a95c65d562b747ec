summary: A gate or event has no text
category: documentation
severity: medium
profile: review
check: wording.missing_text
needs: text
references:
  - Ericson, Fault Tree Analysis (Provide Necessary Node Data; Audit Checklist)
