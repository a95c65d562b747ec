# The sixteen questions of the audit checklist in Ericson's "Fault Tree Analysis", reworded and in
# his order. `rules` bear on the question; `person` is the part that no program can judge.
items:
  - item: Each cut set is credible and really brings about the top event
    rules: [failed-scenario, wrong-claimed-cut-sets, single-point-failure, defeated-redundancy]
    person: Walk the leading cut sets through the real design.
  - item: No cut set holds an event that it does not need
    rules: [wrong-claimed-cut-sets, irrelevant-event]
  - item: No cut set needs events that cannot occur together
    rules: [impossible-cut-set]
    person: Spot events that exclude each other but are not declared to.
  - item: The top probability is believable
    rules: [incredible-result, missed-target, sensitive-estimate, significant-undeveloped]
    person: Compare it with service experience of like systems.
  - item: Each gate is of the right kind
    rules: [house-in-or, constant-gate, repeated-input, component-fault-gate, unordered-inputs]
    person: Only someone who knows the design can tell an AND that should be an OR.
  - item: The failure data can be trusted
    rules:
      - missing-data
      - missing-source
      - unjustified-probability
      - insufficient-evidence
      - inconsistent-data
      - false-precision
    person: Open the sources, and check that they fit this part in this environment.
  - item: Repeated events and branches are really the same thing
    rules: [unvalidated-moe, unvalidated-mob, missed-moe, lookalike-name]
    person: Check each confirmed repeat against the drawings.
  - item: The tree keeps to the rules of construction
    rules: [logic-loop, single-input-gate, misused-condition, unused-node, naming-scheme]
  - item: Every node says in words what it stands for
    rules: [missing-text, missing-traceability]
  - item: Those words are clear and true
    rules: [vague-text, method-words]
    person: Read each box, and ask whether it names one definite state of one item.
  - item: The logic as a whole follows the system
    rules: [success-logic, shopping-list, missing-scope, missing-ground-rules, assurance-level]
    person: Look for causes left out and steps skipped. No rule can see what is not in the tree.
  - item: The arithmetic is right
    rules: [wrong-claimed-probability, mixed-units, incomplete-analysis]
  - item: Failures that can lie hidden are accounted for
    rules: [latent-exposure, unassessed-latency, missing-ground-rules]
    person: Check that each test finds the failure, and is done as often as stated.
  - item: Common causes are accounted for
    rules: [ccf-prone-redundancy, ccf-factor-range, ccf-group-mismatch, missing-ground-rules]
    person: Look for shared zones, supplies and crews that the model does not record.
  - item: Human error is accounted for
    rules: [dependent-human-errors, operator-save, missing-ground-rules]
    person: Go through the operating and maintenance tasks for errors left out.
  - item: Each event is exposed for the right time
    rules: [short-exposure, latent-exposure, unstated-dormancy]
    person: Compare the times with the real mission profile.
