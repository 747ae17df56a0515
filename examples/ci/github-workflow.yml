# Goes in .github/workflows/. OWNER is whoever keeps your copy of redact-audit.
name: Redactions
on:
  pull_request:
  push:
    branches: [main]
permissions:
  contents: read
  security-events: write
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
      # Code scanning takes a missing alert for a mended one, so it gets whole runs only.
      - uses: github/codeql-action/upload-sarif@v4
        if: ${{ !cancelled() && github.event_name == 'push' && hashFiles('redact-audit.sarif') != '' }}
        with:
          sarif_file: redact-audit.sarif
