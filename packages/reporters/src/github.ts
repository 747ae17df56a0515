import type { Severity } from "@redact-audit/core/model/finding";
import { adviceFor } from "@redact-audit/core/model/finding-advice";
import { printable } from "@redact-audit/core/text/printable";
import type { HostedReporter } from "./host.ts";
import { JobSummary } from "./job-summary.ts";
import { describeGroup, groupFindings, messageOfGroup, placeOfGroup } from "./wording/groups.ts";
import { Omissions } from "./wording/omissions.ts";
import { describeIncomplete, placeOf, sourceOf } from "./wording/results.ts";
import { describeReview, placesOfNote, reviewNotes } from "./wording/review.ts";
import { describeSummary, VERDICT_WORDS, verdictOf } from "./wording/verdicts.ts";

const COMMANDS: Record<Severity, string> = { error: "error", warning: "warning", info: "notice" };

// The runner undoes these escapes, and no others.
const data = (text: string): string => printable(text).replaceAll("%", "%25");
const property = (text: string): string => data(text).replace(/[:,]/g, encodeURIComponent);

/** The runner's log shows only the message, so the message repeats the file's name. */
const annotation = (severity: Severity, file: string, title: string, words: string): string =>
  `::${COMMANDS[severity]} file=${property(file)},line=1,title=${property(title)}::${data(words)} (${data(file)})\n`;

/** Workflow commands that annotate each file, and a job summary where GitHub Actions offers one. */
export const reporter: HostedReporter = {
  stream({ detectors, verbose }, host) {
    const omissions = new Omissions();
    const summary = new JobSummary();
    const advice = new Set<string>();
    return {
      file(file) {
        omissions.add(file);
        const notes = reviewNotes(file);
        if (file.findings.length + file.incomplete.length + notes.length === 0) return "";
        const path = host.repositoryPath(file.path);
        const verdict = VERDICT_WORDS[verdictOf(file)];
        let commands = "";
        for (const group of groupFindings(file.findings)) {
          const { severity, detector, code } = group[0];
          const source = sourceOf(group[0], verbose);
          commands += annotation(severity, path, source, describeGroup(group));
          summary.add(path, verdict, placeOfGroup(group), severity, source, messageOfGroup(group));
          const words = adviceFor(detectors.get(detector), code);
          if (words && severity !== "info") advice.add(`What to do about ${detector}: ${words}`);
        }
        for (const entry of file.incomplete) {
          commands += annotation("error", path, "incomplete", describeIncomplete(entry));
          summary.add(path, verdict, placeOf(entry), "incomplete", "", entry.reason);
        }
        for (const note of notes) {
          commands += annotation("warning", path, "review", describeReview(note));
          summary.add(path, verdict, placesOfNote(note), "review", note.detector, note.message);
        }
        return commands;
      },
      end(totals) {
        const notes = [...advice, ...omissions.describe(totals)];
        const verdict = describeSummary(totals.summary);
        host.appendJobSummary(summary.toMarkdown(verdict, notes));
        return [...notes, verdict].map((line) => `${printable(line)}\n`).join("");
      },
    };
  },
};
