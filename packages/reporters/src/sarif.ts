import path from "node:path";
import { pathToFileURL } from "node:url";
import type { ReportContext } from "@redact-audit/core/api/reporter";
import type { Finding, Severity } from "@redact-audit/core/model/finding";
import { printable, printableJson } from "@redact-audit/core/text/printable";
import type { HostedReporter, ReportHost } from "./host.ts";
import { describeGroup } from "./wording/groups.ts";
import { Omissions } from "./wording/omissions.ts";
import { describeIncomplete } from "./wording/results.ts";
import { describeReview, reviewNotes } from "./wording/review.ts";
import { describeSummary, VERDICT_WORDS, verdictOf } from "./wording/verdicts.ts";

const SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";
const LEVELS: Record<Severity, string> = { error: "error", warning: "warning", info: "note" };
/** GitHub shows 7.0 to 8.9 as high, 4.0 to 6.9 as medium, and less as low. */
const SECURITY_SEVERITY: Record<Severity, string> = { error: "8.0", warning: "5.0", info: "2.0" };
/** GitHub shows only this many results of a run, the most severe first. */
const MOST_SHOWN = 5000;
/** It rejects a run with more. */
const MOST_ACCEPTED = 25_000;

/** In a message `{0}` is a placeholder, and `[words](target)` a link. */
function messageOf(words: string): { text: string } {
  const text = printable(words).replace(/[{}]/g, "$&$&");
  return { text: text.includes("](") ? text.replace(/[[\]\\]/g, "\\$&") : text };
}

function artifactOf(shown: string, host: ReportHost): object {
  // One URI of another scheme makes GitHub reject the whole file.
  if (shown.startsWith("https://")) return artifactOf(shown.slice("https://".length), host);
  const file = host.repositoryPath(shown);
  if (path.isAbsolute(file)) return { uri: pathToFileURL(file).href };
  // A name from Windows may hold half a surrogate pair, which has no UTF-8.
  const parts = file.replace(/\p{Cs}/gu, "\ufffd").split("/");
  return { uri: parts.map(encodeURIComponent).join("/"), uriBaseId: "%SRCROOT%" };
}

/** GitHub needs a line, and a binary file has none, so the page goes in the message. */
const locationsOf = (shown: string, host: ReportHost): object[] => [
  { physicalLocation: { artifactLocation: artifactOf(shown, host), region: { startLine: 1 } } },
];

function resultOf(finding: Finding, locations: object[]): object {
  const { detector, severity, code, fingerprint, page, bbox } = finding;
  return {
    ruleId: detector,
    level: LEVELS[severity],
    message: messageOf(describeGroup([finding])),
    locations,
    // Without it GitHub would hash line 1, and treat all of a file's findings as one.
    partialFingerprints: { primaryLocationLineHash: fingerprint },
    properties: { code, page, bbox },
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

/** SARIF 2.1.0, one result per line. GitHub ignores suppressions, so what was held back is only counted. */
export const reporter: HostedReporter = {
  stream(context, host) {
    const omissions = new Omissions();
    const ids = new Set(context.detectors.keys());
    const notifications: object[] = [];
    const reviews: object[] = [];
    // SARIF allows no two artifacts to be the same.
    const artifacts = new Map<string, object>();
    let count = 0;
    return {
      start: () => `{\n  "$schema": "${SCHEMA}",\n  "version": "2.1.0",\n  "runs": [{\n  "results": [`,
      file(file) {
        omissions.add(file);
        const verdict = verdictOf(file);
        if (verdict === "clean" && file.findings.length === 0) return "";
        const locations = locationsOf(file.path, host);
        const artifact = {
          location: artifactOf(file.path, host),
          properties: { verdict: VERDICT_WORDS[verdict] },
        };
        artifacts.set(JSON.stringify(artifact), artifact);
        for (const note of reviewNotes(file))
          reviews.push({
            level: "warning",
            message: messageOf(`${file.path}: ${describeReview(note)}`),
            locations,
          });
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
        if (count > MOST_SHOWN) {
          const [has, shown, accepted] = [count, MOST_SHOWN, MOST_ACCEPTED].map((n) =>
            n.toLocaleString("en"),
          );
          const limit =
            count > MOST_ACCEPTED ? `rejects one with more than ${accepted}` : `shows only the top ${shown}`;
          context.warn(
            `The SARIF report has ${has} results, and GitHub ${limit}. Audit fewer files at a time, or use a baseline.`,
          );
        }
        const rest = {
          tool: {
            driver: { name: "redact-audit", semanticVersion: host.version(), rules: rulesOf(ids, context) },
          },
          artifacts: [...artifacts.values()],
          invocations: [
            {
              // GitHub drops every result of a run that was not successful.
              executionSuccessful: true,
              toolExecutionNotifications: notifications,
              toolConfigurationNotifications: [
                ...reviews,
                ...omissions.describe(totals).map((line) => ({ level: "note", message: messageOf(line) })),
              ],
            },
          ],
          properties: { summary: totals.summary, verdicts: describeSummary(totals.summary) },
        };
        return `\n  ],${printableJson(rest, 2).slice(1)}]\n}\n`;
      },
    };
  },
};
