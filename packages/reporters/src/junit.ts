import type { ReportContext, Reporter } from "@redact-audit/core/api/reporter";
import type { Finding } from "@redact-audit/core/model/finding";
import { adviceFor } from "@redact-audit/core/model/finding-advice";
import type { FileResult } from "@redact-audit/core/model/report";
import { counted, printable } from "@redact-audit/core/text/printable";
import { describeGroup, type Group, groupFindings } from "./wording/groups.ts";
import { Omissions } from "./wording/omissions.ts";
import { describeIncomplete, sourceOf } from "./wording/results.ts";
import { describeReview, reviewNotes } from "./wording/review.ts";
import { describeSummary, VERDICT_WORDS, verdictOf } from "./wording/verdicts.ts";

/** Jenkins and GitLab treat `[[ATTACHMENT|path]]` in a test's output as a request to publish that file. */
const xml = (text: string): string =>
  printable(text)
    .replaceAll("[[ATTACHMENT", "[ [ATTACHMENT")
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

const textOf = (lines: readonly string[]): string => lines.map(xml).join("\n");

interface Case {
  outcome?: "failure" | "error";
  body: string;
}

/** Readers show one outcome for a case, so a file that leaks and is incomplete has two cases. */
function casesOf(file: FileResult, { failOn, detectors, verbose }: ReportContext): Case[] {
  const { findings, incomplete } = file;
  const lineOf = (group: Group): string =>
    `${describeGroup(group)} (${group[0].severity}, ${sourceOf(group[0], verbose)})`;
  const fails = ({ severity }: Finding): boolean =>
    severity === "error" || (severity === "warning" && failOn === "warning");
  const failing = findings.filter(fails);
  const cases: Case[] = [];
  if (failing.length > 0) {
    const advice = new Set(
      failing.flatMap(({ detector, code }) => adviceFor(detectors.get(detector), code) ?? []),
    );
    const more = failing.length > 1 ? ` And ${counted(failing.length - 1, "more finding")}.` : "";
    const head = `message="${xml(describeGroup([failing[0]]) + more)}" type="${xml(failing[0].detector)}"`;
    const lines = [
      ...groupFindings(failing).map(lineOf),
      ...[...advice].map((words) => `What to do: ${words}`),
    ];
    cases.push({ outcome: "failure", body: `<failure ${head}>${textOf(lines)}</failure>` });
  }
  if (incomplete.length > 0) {
    const lines = incomplete.map(describeIncomplete);
    const body = `<error message="${xml(lines[0])}" type="incomplete">${textOf(lines)}</error>`;
    cases.push({ outcome: "error", body });
  }
  cases[0] ??= { body: "" };
  const others = findings.filter((finding) => !fails(finding));
  const output = [
    `${VERDICT_WORDS[verdictOf(file)]}.`,
    ...groupFindings(others).map(lineOf),
    ...reviewNotes(file).map(describeReview),
  ];
  cases[0].body += `<system-out>${textOf(output)}</system-out>`;
  return cases;
}

/** A test case for each file. The counts come first in this format, so it is written at the end. */
export const reporter: Reporter = {
  stream(context) {
    const omissions = new Omissions();
    const cases: string[] = [];
    const counts = { failure: 0, error: 0 };
    return {
      file(file) {
        omissions.add(file);
        for (const [index, { outcome, body }] of casesOf(file, context).entries()) {
          if (outcome) counts[outcome]++;
          const name = xml(index > 0 ? `${file.path} (incomplete)` : file.path);
          cases.push(
            `    <testcase classname="redact-audit" name="${name}" file="${xml(file.path)}">${body}</testcase>`,
          );
        }
        return "";
      },
      end(totals) {
        const head = `name="redact-audit" tests="${cases.length}" failures="${counts.failure}" errors="${counts.error}"`;
        return [
          '<?xml version="1.0" encoding="UTF-8"?>',
          `<testsuites ${head}>`,
          `  <testsuite ${head} skipped="0">`,
          '    <properties><property name="schemaVersion" value="1"/></properties>',
          ...cases,
          `    <system-out>${textOf([...omissions.describe(totals), describeSummary(totals.summary)])}</system-out>`,
          "  </testsuite>",
          "</testsuites>\n",
        ].join("\n");
      },
    };
  },
};
