summary: A gate has the same input twice
category: logic
severity: high
profile: draft
check: form.repeated_input
references:
  - Ericson, Fault Tree Analysis (Theorems of Boolean Algebra; MOE Error Example 2)
