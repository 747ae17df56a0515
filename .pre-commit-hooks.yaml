- id: redact-audit
  name: redact-audit
  description: Finds what can still be recovered from redacted PDFs, scans, office files and email.
  language: node
  entry: redact-audit --force-exclude
  # The names of the files come next, and one may start with a dash.
  args: [--]
  files: '(?i)\.(pdf|png|jpe?g|tiff?|bmp|webp|zip|do[ct][xm]|xl[st][xm]|xlsb|xl[st]|do[ct]|p(pt|ot|ps)|emlx?|mbo?x|msg|oft|p(pt|ot|ps)[xm]|o[dt][tspg]|rtf|7z|rar|[po]st|hei[cf]|wpd)$'
  # It uses all cores itself, and writes one report.
  require_serial: true
