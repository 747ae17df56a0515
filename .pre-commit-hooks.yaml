- id: redact-audit
  name: redact-audit
  description: Finds what can still be got out of redacted PDFs and scans.
  language: node
  entry: redact-audit --force-exclude
  # The names of the files come next, and one may start with a dash.
  args: [--]
  files: '(?i)\.(pdf|png|jpe?g|tiff?|bmp|webp)$'
  # It shares the work among the cores itself, and writes one report.
  require_serial: true
