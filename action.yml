name: redact-audit
description: Fails when something that was meant to be removed can still be recovered from PDFs, scans, office files or email.
branding: { icon: eye-off, color: gray-dark }

inputs:
  paths:
    description: Files, folders and globs, one per line. The default is the config's `include`.
  changed:
    description: Audit only the documents that differ from this git ref.
  config:
    description: The config, if it is not in the working directory.
  baseline:
    description: The baseline, if the config names none.
  fail-on:
    description: error, warning or never. The default is the config's, or error.
  sarif:
    description: Write a SARIF report to this file too.
  working-directory:
    description: Where to run, and what the other paths are relative to.
    default: .

outputs:
  exit-code:
    description: 0 passed, 1 a finding fails the gate, 2 wrong usage, 3 something could not be checked.
    value: ${{ steps.audit.outputs.exit-code }}

runs:
  using: composite
  steps:
    - name: Build redact-audit
      shell: bash
      run: node "$GITHUB_ACTION_PATH/scripts/setup.js"
    - name: Audit
      id: audit
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      # Inputs are passed through the environment, so that the shell never runs one as code.
      env:
        PATHS: ${{ inputs.paths }}
        CHANGED: ${{ inputs.changed }}
        CONFIG: ${{ inputs.config }}
        BASELINE: ${{ inputs.baseline }}
        FAIL_ON: ${{ inputs.fail-on }}
        SARIF: ${{ inputs.sarif }}
      run: |
        args=(--format github)
        [[ -z $SARIF ]] || args+=(--format sarif --output "$SARIF")
        [[ -z $CHANGED ]] || args+=(--changed "$CHANGED")
        [[ -z $CONFIG ]] || args+=(--config "$CONFIG")
        [[ -z $BASELINE ]] || args+=(--baseline "$BASELINE")
        [[ -z $FAIL_ON ]] || args+=(--fail-on "$FAIL_ON")
        [[ -z $PATHS ]] || args+=(--files-from -)
        code=0
        node "$GITHUB_ACTION_PATH/packages/cli/bin/audit.js" "${args[@]}" <<<"$PATHS" || code=$?
        echo "exit-code=$code" >>"$GITHUB_OUTPUT"
        exit "$code"
