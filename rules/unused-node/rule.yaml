summary: A gate or event is reached from no top
category: logic
severity: medium
profile: draft
check: form.unused_node
references:
  - Ericson, Fault Tree Analysis (Ensure the FT is Correct and Complete)
