summary: The top is one flat OR of many events
category: logic
severity: medium
profile: audit
check: form.shopping_list
options:
  max_events: 8
references:
  - Ericson, Fault Tree Analysis (The 4 Basic FTA Approaches; FT Process, Unstructured)
