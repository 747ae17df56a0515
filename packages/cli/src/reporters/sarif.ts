import path from "node:path";
import { pathToFileURL } from "node:url";
import type { ReportContext, Reporter } from "@redact-audit/core/api/reporter";
import type { Finding, Severity } from "@redact-audit/core/model/finding";
import { version } from "../installation.ts";
import { printable, printableJson } from "../text/printable.ts";
import { Gaps } from "./gaps.ts";
import { repositoryPath } from "./repository.ts";
import { describeFinding, describeIncomplete } from "./wording.ts";

const SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";
const LEVELS: Record<Severity, string> = { error: "error", warning: "warning", info: "note" };
/** GitHub shows 7.0 to 8.9 as high, 4.0 to 6.9 as medium, and less as low. */
const SECURITY_SEVERITY: Record<Severity, string> = { error: "8.0", warning: "5.0", info: "2.0" };
/** GitHub refuses a run with more. */
const MOST_RESULTS = 25_000;

/** In a message `{0}` is a placeholder, and `[words](target)` a link. */
function messageOf(words: string): { text: string } {
  const text = printable(words).replace(/[{}]/g, "$&$&");
  return { text: text.includes("](") ? text.replace(/[[\]\\]/g, "\\$&") : text };
}

function artifactOf(shown: string): object {
  // One URI of another scheme makes GitHub refuse the whole file.
  if (shown.startsWith("https://")) return artifactOf(shown.slice("https://".length));
  const file = repositoryPath(shown);
  if (path.isAbsolute(file)) return { uri: pathToFileURL(file).href };
  // A name from Windows may hold half a surrogate pair, which has no UTF-8.
  const parts = file.replace(/\p{Cs}/gu, "\ufffd").split("/");
  return { uri: parts.map(encodeURIComponent).join("/"), uriBaseId: "%SRCROOT%" };
}

/** GitHub needs a line, and a binary file has none, so the page goes in the message. */
const locationsOf = (shown: string): object[] => [
  { physicalLocation: { artifactLocation: artifactOf(shown), region: { startLine: 1 } } },
];

function resultOf(finding: Finding, locations: object[]): object {
  const { detector, severity, fingerprint, page, bbox } = finding;
  return {
    ruleId: detector,
    level: LEVELS[severity],
    message: messageOf(describeFinding(finding)),
    locations,
    // Without it GitHub would hash line 1, and take all of a file's findings for one.
    partialFingerprints: { primaryLocationLineHash: fingerprint },
    properties: { page, bbox },
  };
}

function rulesOf(ids: Iterable<string>, { detectors }: ReportContext): object[] {
  return [...ids].map((id) => {
    // A merged report may come from a plugin that is not loaded here.
    const { description = id, severity = "error", advice = description } = detectors.get(id) ?? {};
    return {
      id,
      shortDescription: messageOf(description),
      fullDescription: messageOf(description),
      help: messageOf(advice),
      defaultConfiguration: { level: LEVELS[severity] },
      properties: { tags: ["security", "redaction"], "security-severity": SECURITY_SEVERITY[severity] },
    };
  });
}

/** SARIF 2.1.0, a result to a line. GitHub ignores suppressions, so what was held back is only counted. */
export const reporter: Reporter = {
  stream(context) {
    const gaps = new Gaps();
    const ids = new Set(context.detectors.keys());
    const notifications: object[] = [];
    let count = 0;
    return {
      start: () => `{\n  "$schema": "${SCHEMA}",\n  "version": "2.1.0",\n  "runs": [{\n  "results": [`,
      file(file) {
        gaps.add(file);
        if (file.findings.length + file.incomplete.length === 0) return "";
        const locations = locationsOf(file.path);
        for (const entry of file.incomplete) {
          const message = messageOf(`${file.path}: ${describeIncomplete(entry)}`);
          notifications.push({ level: "warning", message, locations });
        }
        for (const { detector } of file.findings) ids.add(detector);
        return file.findings
          .map((finding) => `${count++ > 0 ? "," : ""}\n    ${printableJson(resultOf(finding, locations))}`)
          .join("");
      },
      end(totals) {
        if (count > MOST_RESULTS)
          context.warn(
            `GitHub takes at most ${MOST_RESULTS} results in a SARIF file, and this has ${count}.`,
          );
        const rest = {
          tool: {
            driver: { name: "redact-audit", semanticVersion: version(), rules: rulesOf(ids, context) },
          },
          invocations: [
            {
              // GitHub drops every result of a run that was not successful.
              executionSuccessful: true,
              toolExecutionNotifications: notifications,
              toolConfigurationNotifications: gaps
                .describe(totals)
                .map((line) => ({ level: "note", message: messageOf(line) })),
            },
          ],
          properties: { summary: totals.summary },
        };
        return `\n  ],${printableJson(rest, 2).slice(1)}]\n}\n`;
      },
    };
  },
};
