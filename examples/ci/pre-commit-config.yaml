# Goes in .pre-commit-config.yaml. `pre-commit autoupdate` pins `rev` to the newest version.
repos:
  - repo: https://example.org/OWNER/redact-audit
    rev: main
    hooks:
      - id: redact-audit
