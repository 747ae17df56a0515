// Bundles the scripts and styles that the HTML report and the server's page carry inside them.
import * as esbuild from "esbuild";

export const buildBrowser = (root) =>
  esbuild.build({
    absWorkingDir: root,
    entryPoints: ["packages/cli/src/browser/report.ts", "packages/cli/src/browser/report.css"],
    outdir: "dist/browser",
    bundle: true,
    minify: true,
    target: ["chrome110", "firefox115", "safari16"],
    logLevel: "warning",
  });
