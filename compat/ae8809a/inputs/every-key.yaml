extends: [recommended, acme/house]
include: [files/]
exclude: [files/broken.pdf]
backend: mupdf
plugins: [./plugin.ts]
detectors:
  cross-hatch: [warning, { threshold: 100 }]
  width-leak: "off"
terms: [terms.txt]
allow:
  - { detector: pii, text: "523-41-7789", page: 1, files: [files/], reason: An invented number. }
  - { fingerprint: "de7ddca0d46c17af36e5846806f3bf09", reason: An invented name. }
overrides:
  - { files: [files/clean.pdf], backend: pdfjs, limits: { pageSeconds: 120 } }
baseline: written/baseline.json
reports: [{ format: csv, output: report.csv }]
gate: { failOn: warning }
limits:
  fileMegabytes: 10
  pages: 10
  pageSeconds: 170
  fileSeconds: 600
  workerMegabytes: 2000
  imageMegapixels: 50
  inflatedMegabytes: 50
  formDepth: 8
  nestedForms: 1000
  attachmentDepth: 4
