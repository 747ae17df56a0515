// Bundles the scripts and styles that the HTML report and the server's page carry inside them.
import * as esbuild from "esbuild";

export const buildBrowser = (root) =>
  esbuild.build({
    absWorkingDir: root,
    entryPoints: ["report.ts", "report.css", "app.ts", "app.css"].map(
      (name) => `packages/cli/src/browser/${name}`,
    ),
    outdir: "dist/browser",
    bundle: true,
    minify: true,
    target: ["chrome110", "firefox115", "safari16"],
    logLevel: "warning",
  });
