# Each profile runs its own rules and those of the profiles above it.
draft: Integrity and logic, for a tree that is still being built.
review: Adds repeats, dependence, failure data, time, claims and documentation. The default.
audit: Every rule, with the points of form that a formal audit asks for.
