import type { HostedReporter } from "./host.ts";
import { policyHashOf } from "./html/document.ts";
import { type Content, html, Markup } from "./html/markup.ts";
import { titleOf } from "./html/parts.ts";
import {
  acceptedRows,
  fileRows,
  LIMITS,
  resultSection,
  settingsList,
  uncheckedItems,
} from "./record/certificate-sections.ts";
import { STYLE } from "./record/certificate-style.ts";
import { Omissions } from "./wording/omissions.ts";
import { reworded, withoutSettings } from "./wording/plain.ts";

const TITLE = "Certificate of redaction audit";

/** Such as "2031-03-04 17:05 UTC". */
const now = (): string => `${new Date().toISOString().slice(0, 16).replace("T", " ")} UTC`;

const table = (headings: readonly string[], rows: Content): Content =>
  html`<table><thead><tr>${headings.map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>${rows}</table>`;

/** It has no script, and its policy lets nothing load. */
function page(version: string, body: Content): string {
  return `${
    html`<!doctype html><html lang="en"><head><meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${policyHashOf(STYLE)}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta name="generator" content="redact-audit ${version}"><meta name="schema-version" content="1">
    <title>${TITLE}</title><style>${new Markup(STYLE)}</style></head><body><main>${body}</main></body></html>`
      .source
  }\n`;
}

/** A printable record of the run, for the case file. It never has recovered text, even with `--reveal`. */
export const reporter: HostedReporter = {
  stream({ detectors }, host) {
    const omissions = new Omissions((id) => titleOf(id, detectors));
    const [files, unchecked, accepted]: Content[][] = [[], [], []];
    const plain = (message: string): string =>
      withoutSettings(message, (id) => (detectors.has(id) ? titleOf(id, detectors) : undefined)) || message;
    return {
      file(result) {
        const file = reworded(result, plain);
        omissions.add(file);
        files.push(fileRows(file));
        for (const item of uncheckedItems(file)) unchecked.push(item);
        for (const row of acceptedRows(file, detectors)) accepted.push(row);
        return "";
      },
      end(totals) {
        const { checkedWith, summary } = totals;
        // The accepted findings have a section of their own.
        const leftOut = omissions.describe({
          ...totals,
          baseline: undefined,
          heldBack: { allow: 0, baseline: 0 },
        });
        const gaps = [...unchecked, ...leftOut.map((line) => html`<li>${line}</li>`)];
        return page(
          host.version(),
          html`<h1>${TITLE}</h1>${resultSection(summary, gaps.length > 0)}
          <dl><dt>Date</dt><dd>${now()}</dd></dl>
          ${checkedWith?.map((checks) => settingsList(checks, detectors)) ?? html`<p>An earlier version made the reports, and did not record its settings. This page was made by redact-audit ${host.version()}.</p>`}
          ${(checkedWith?.length ?? 0) > 1 && html`<p>Each file was checked with one of these sets of settings.</p>`}
          <h2>Files</h2>${table(["File and SHA-256", "Pages", "Redactions", "Verdict"], files)}
          <h2>What was not checked</h2>
          ${gaps.length > 0 ? html`<ul>${gaps}</ul>` : html`<p>Nothing was skipped or unreadable. The limits below still apply.</p>`}
          <h2>Accepted findings</h2>
          ${accepted.length > 0 ? html`<p>These are still in the files. The verdicts do not count them.</p>${table(["Where", "Finding", "Reason given"], accepted)}` : html`<p>None.</p>`}
          <h2>Limits</h2>${LIMITS}
          <p class="signature"><span>Reviewed by</span><span>Signature</span><span>Date</span></p>`,
        );
      },
    };
  },
};
