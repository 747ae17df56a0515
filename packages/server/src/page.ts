import type { DetectorMeta } from "@redact-audit/core/api/detector";
import { EXEMPTION_CODES, GAP_CODES } from "@redact-audit/detectors";
import { htmlDocument } from "@redact-audit/reporters/html/document";
import { html } from "@redact-audit/reporters/html/markup";
import type { Setup } from "@redact-audit/runtime/config/setup";
import { build } from "@redact-audit/runtime/files/build";

/** What the page's script knows of its server. */
export interface ServerFacts {
  detectors: Record<string, Pick<DetectorMeta, "title" | "advice" | "codes" | "concealed" | "removal">>;
  /** The codes of the findings whose place can be measured. */
  gapCodes: string[];
  /** The codes of the findings that never have text to uncover. */
  textlessCodes: string[];
  presets: string[];
  /** The size of the largest upload. */
  mostBytes: number;
}

/** The server's page, whose script is browser/app.tsx. */
export function appPage({ catalog }: Setup, presets: string[], mostBytes: number): string {
  const detectors = [...catalog.detectors].map(([id, { meta }]) => {
    const { title, advice, concealed, removal } = meta;
    const codes = Object.fromEntries(Object.entries(meta.codes ?? {}).filter(([, code]) => code.advice));
    return [id, { title, advice, codes, concealed, removal }];
  });
  const facts: ServerFacts = {
    detectors: Object.fromEntries(detectors),
    gapCodes: GAP_CODES,
    textlessCodes: [...GAP_CODES, ...EXEMPTION_CODES],
    presets,
    mostBytes,
  };
  const body = html`<noscript><p class="missing">This page needs JavaScript.</p></noscript>
    <div id="app" data-server="${JSON.stringify(facts)}"></div>`;
  return htmlDocument(build, "app", "Check a release · redact-audit", body);
}
