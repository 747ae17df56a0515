// Bundles the scripts and styles that the HTML report and the server's page carry inside them.
import * as esbuild from "esbuild";

const SCRIPTS = ["packages/reporters/src/browser/report.ts", "packages/server/src/browser/app.tsx"];

export const buildBrowser = (root) =>
  esbuild.build({
    absWorkingDir: root,
    entryPoints: SCRIPTS.flatMap((script) => [script, script.replace(/\w+$/, "css")]),
    entryNames: "[name]",
    outdir: "dist/browser",
    bundle: true,
    minify: true,
    target: ["chrome110", "firefox115", "safari16"],
    logLevel: "warning",
    metafile: true,
  });
