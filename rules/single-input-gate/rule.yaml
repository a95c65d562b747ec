summary: A gate has only one input
category: logic
severity: low
profile: draft
check: form.single_input_gate
references:
  - Ericson, Fault Tree Analysis (Follow Standard Construction Rules)
