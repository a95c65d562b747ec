name: ftlint
description: Audit fault trees, or review what a pull request does to them
branding:
  icon: git-merge
  color: blue

inputs:
  command:
    description: "`check` audits every model; `diff` reviews the change and needs `fetch-depth: 0`"
    default: check
  paths:
    description: Files or folders, one a line. The whole repository by default
    default: ""
  base:
    description: The revision that `diff` compares with
    default: ${{ github.event.pull_request.base.sha || github.event.merge_group.base_sha || github.event.before }}
  fail-on:
    description: "`high`, `medium`, `low` or `never`. By default, what .ftlint.yaml says"
    default: ""
  profile:
    description: "`draft`, `review` or `audit`. By default, what .ftlint.yaml says"
    default: ""
  sarif:
    description: "`true` uploads the findings to code scanning, which needs `security-events: write`"
    default: "false"

outputs:
  markdown-file:
    description: The summary as a file, to post as a comment
    value: ${{ steps.run.outputs.markdown-file }}
  sarif-file:
    description: The SARIF log, if `sarif` is true
    value: ${{ steps.run.outputs.sarif-file }}

runs:
  using: composite
  steps:
    - id: python
      uses: actions/setup-python@v6
      with:
        python-version: "3.12"
        update-environment: false

    - id: install
      name: Install ftlint
      shell: bash
      env:
        PYTHON: ${{ steps.python.outputs.python-path }}
      # -I keeps Python from importing anything out of the repository under review.
      run: |
        "$PYTHON" -I -m venv "$RUNNER_TEMP/ftlint-venv"
        scripts="$RUNNER_TEMP/ftlint-venv/bin"
        [ -d "$scripts" ] || scripts="$RUNNER_TEMP/ftlint-venv/Scripts"
        "$scripts/python" -I -m pip install --quiet "$GITHUB_ACTION_PATH"
        echo "ftlint=$scripts/ftlint" >> "$GITHUB_OUTPUT"

    - id: run
      name: Run ftlint
      shell: bash
      env:
        FTLINT: ${{ steps.install.outputs.ftlint }}
        INPUT_COMMAND: ${{ inputs.command }}
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_BASE: ${{ inputs.base }}
        INPUT_FAIL_ON: ${{ inputs.fail-on }}
        INPUT_PROFILE: ${{ inputs.profile }}
        INPUT_SARIF: ${{ inputs.sarif }}
      run: |
        args=()
        [ -z "$INPUT_PROFILE" ] || args+=("--profile=$INPUT_PROFILE")
        case "$INPUT_COMMAND:$INPUT_BASE" in
          check:*) ;;
          diff: | diff:-*) echo "::error::ftlint diff needs a revision as its base input"; exit 2 ;;
          diff:*) args+=("$INPUT_BASE...HEAD") ;;
          *) echo "::error::the command input must be check or diff"; exit 2 ;;
        esac
        args+=(--)
        while IFS= read -r path; do
          [ -z "$path" ] || args+=("$path")
        done <<< "$INPUT_PATHS"

        results=$(mktemp -d "$RUNNER_TEMP/ftlint.XXXXXX")
        save() {
          "$FTLINT" "$INPUT_COMMAND" --format "$1" --fail-on never -o "$results/$2" "${args[@]}"
          echo "$1-file=$results/$2" >> "$GITHUB_OUTPUT"
        }
        save markdown ftlint.md
        cat "$results/ftlint.md" >> "$GITHUB_STEP_SUMMARY"
        [ "$INPUT_SARIF" != true ] || save sarif ftlint.sarif
        "$FTLINT" "$INPUT_COMMAND" --format github ${INPUT_FAIL_ON:+"--fail-on=$INPUT_FAIL_ON"} "${args[@]}"

    - name: Upload to code scanning
      if: ${{ !cancelled() && steps.run.outputs.sarif-file != '' }}
      uses: github/codeql-action/upload-sarif@v4
      with:
        sarif_file: ${{ steps.run.outputs.sarif-file }}
        category: ftlint-${{ inputs.command }}
