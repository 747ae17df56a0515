# Goes in .github/workflows/. OWNER is the account that hosts your copy of redact-audit.
name: Redactions
on:
  pull_request:
  push:
    branches: [main]
permissions:
  contents: read
  security-events: write
  # upload-sarif needs this in a private repository.
  actions: read
jobs:
  audit:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          lfs: true
          # A pull request is checked out as a merge, whose first parent is its target.
          fetch-depth: 2
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - uses: OWNER/redact-audit@main
        with:
          paths: filings
          changed: ${{ github.event_name == 'pull_request' && 'HEAD^' || '' }}
          sarif: redact-audit.sarif
      # Code scanning treats a missing alert as fixed, so upload only full runs.
      - uses: github/codeql-action/upload-sarif@v4
        if: ${{ !cancelled() && github.event_name == 'push' && hashFiles('redact-audit.sarif') != '' }}
        with:
          sarif_file: redact-audit.sarif
