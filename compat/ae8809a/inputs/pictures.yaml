detectors:
  pii: [error, { ocr: true }]
