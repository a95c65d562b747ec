# Both hooks find the affected models themselves: pre-commit never passes a deleted file, and does
# not know which models include a library. `verbose` shows medium findings when a hook passes.
- id: ftlint
  name: ftlint
  description: Audit the fault trees that a commit affects
  entry: ftlint check --hook
  language: python
  pass_filenames: false
  always_run: true
  require_serial: true
  verbose: true
  stages: [pre-commit, pre-merge-commit, pre-push, manual]
  minimum_pre_commit_version: "3.2.0"
- id: ftlint-diff
  name: ftlint diff
  description: Review what the staged changes do to the fault trees
  entry: ftlint diff --staged
  language: python
  pass_filenames: false
  always_run: true
  require_serial: true
  verbose: true
  stages: [pre-commit, pre-merge-commit, manual]
  minimum_pre_commit_version: "3.2.0"
