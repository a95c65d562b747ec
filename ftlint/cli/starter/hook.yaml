# Runs the ftlint that is installed on this machine. Switch it on with `pre-commit install`.
repos:
  - repo: local
    hooks:
      - id: ftlint
        name: ftlint
        entry: ftlint check --hook
        language: system
        pass_filenames: false
        always_run: true
        verbose: true
