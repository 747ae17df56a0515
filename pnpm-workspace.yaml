packages:
  - packages/*

# These work without their install scripts.
ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
  - sharp
  - tesseract.js
