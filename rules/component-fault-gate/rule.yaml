summary: A component fault has a gate other than OR
category: logic
severity: medium
profile: draft
check: form.component_fault_gate
references:
  - Vesely, Fault Tree Analysis (FTA) Concepts and Applications (Gates for Component Versus System Faults)
  - Clemens, Fault Tree Analysis, 4th edition (State-of-Component Method)
