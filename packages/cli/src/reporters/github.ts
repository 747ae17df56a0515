import type { Reporter } from "@redact-audit/core/api/reporter";
import type { Severity } from "@redact-audit/core/model/finding";
import { printable } from "../text/printable.ts";
import { Gaps } from "./gaps.ts";
import { JobSummary } from "./job-summary.ts";
import { repositoryPath } from "./repository.ts";
import { describeFinding, describeIncomplete, describeSummary, placeOf, wordsOf } from "./wording.ts";

const COMMANDS: Record<Severity, string> = { error: "error", warning: "warning", info: "notice" };

// The runner undoes these escapes, and no others.
const data = (text: string): string => printable(text).replaceAll("%", "%25");
const property = (text: string): string => data(text).replace(/[:,]/g, encodeURIComponent);

/** The runner's log shows the message alone, so that names the file again. */
const annotation = (severity: Severity, file: string, title: string, words: string): string =>
  `::${COMMANDS[severity]} file=${property(file)},line=1,title=${property(title)}::${data(words)} (${data(file)})\n`;

/** Workflow commands that annotate each file, and a job summary where GitHub Actions offers one. */
export const reporter: Reporter = {
  stream({ detectors, warn }) {
    const gaps = new Gaps();
    const summary = new JobSummary();
    const advice = new Set<string>();
    return {
      file(file) {
        gaps.add(file);
        if (file.findings.length + file.incomplete.length === 0) return "";
        const path = repositoryPath(file.path);
        let commands = "";
        for (const finding of file.findings) {
          const { severity, detector } = finding;
          commands += annotation(severity, path, detector, describeFinding(finding));
          summary.add(path, placeOf(finding), severity, detector, wordsOf(finding));
          const words = detectors.get(detector)?.advice;
          if (words && severity !== "info") advice.add(`What to do about ${detector}: ${words}`);
        }
        for (const entry of file.incomplete) {
          commands += annotation("error", path, "incomplete", describeIncomplete(entry));
          summary.add(path, placeOf(entry), "incomplete", "", entry.reason);
        }
        return commands;
      },
      end(totals) {
        const asides = [...advice, ...gaps.describe(totals)];
        const verdict = describeSummary(totals);
        const { GITHUB_STEP_SUMMARY: file } = process.env;
        if (file) summary.appendTo(file, verdict, asides, warn);
        return [...asides, verdict].map((line) => `${printable(line)}\n`).join("");
      },
    };
  },
};
