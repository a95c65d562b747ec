summary: A condition is out of place, or an inhibit lacks one
category: logic
severity: low
profile: draft
check: form.misused_condition
references:
  - Ericson, Fault Tree Analysis (Condition Events; Inhibit Gate; Low Consequence Errors)
