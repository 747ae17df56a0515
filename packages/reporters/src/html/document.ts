import { createHash } from "node:crypto";
import { html, Markup } from "./markup.ts";

/** The installed build: its version, and the bundled script and style sheet of each web page. */
export interface Build {
  version(): string;
  browserAssets(name: "report" | "app"): { script: string; style: string };
}

const ICON = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><rect width="16" height="16" rx="3" fill="#fff"/><rect x="2" y="5" width="12" height="6" stroke="#b3261e" stroke-width="2"/></svg>',
)}`;

/** How a content security policy names a script or a style sheet. */
export const policyHashOf = (source: string): string =>
  `'sha256-${createHash("sha256").update(source).digest("base64")}'`;

/** A whole page in one file. Its policy lets only its own script and style run, and nothing load from outside. */
export function htmlDocument(build: Build, kind: "report" | "app", title: string, body: Markup): string {
  const { script, style } = build.browserAssets(kind);
  const policy = [
    "default-src 'none'",
    "img-src data:",
    `style-src ${policyHashOf(style)}`,
    `script-src ${policyHashOf(script)}`,
    `connect-src ${kind === "app" ? "'self'" : "'none'"}`,
    "base-uri 'none'",
    "form-action 'none'",
  ];
  const page = html`<!doctype html><html lang="en"><head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="${new Markup(policy.join("; "))}">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta name="generator" content="redact-audit ${build.version()}">
      <title>${title}</title>
      <link rel="icon" href="${ICON}">
      <style>${new Markup(style)}</style>
    </head><body>${body}<script>${new Markup(script)}</script></body></html>`;
  return `${page.source}\n`;
}
