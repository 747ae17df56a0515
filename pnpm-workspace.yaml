packages:
  - packages/*

# A package's tests may use the packages above it.
ignoreWorkspaceCycles: true

# These work without their install scripts.
allowBuilds:
  esbuild: false
  msgpackr-extract: false
  sharp: false
  tesseract.js: false

# dependency-cruiser reads imports with the compiler API, which TypeScript 7 does not have.
packageExtensions:
  dependency-cruiser:
    dependencies:
      typescript: ^6
