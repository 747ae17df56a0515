// Never run. It tells knip that everything that the public entries export is in use.
export default [
  import("../packages/cli/src/index.ts"),
  import("../packages/cli/src/plugin.ts"),
  import("../packages/cli/src/testing.ts"),
];
