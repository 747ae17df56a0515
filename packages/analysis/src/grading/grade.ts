import type { Verdict } from "@redact-audit/core/api/concealment";
import { grow, overlaps } from "@redact-audit/core/geometry/box";
import { foldText } from "@redact-audit/core/text/fold";
import { isDate } from "../definitions/wording.ts";
import { hasIdentifier } from "../identifiers/index.ts";
import { NO_INFORMATION_RULES, WORD_RULES } from "./content-rules.ts";
import { COVERED_RULES } from "./covered-rules.ts";
import { MINOR_RULES } from "./minor-rules.ts";
import { applyRules } from "./rule.ts";
import type { RunContext } from "./run-context.ts";
import { UNCOVERED_RULES } from "./uncovered-rules.ts";

/** One date under this many covers, and nothing else under any, is a tool's placeholder. */
const FEWEST_PLACEHOLDERS = 3;
/** Stands for glyphs that map to no characters, to see how words in their place would be graded. */
const ANY_WORDS = "unknown words";
/** In ems: double spacing. */
const WIDEST_LEADING = 2.5;

/** Every grading rule, in the order in which they are tried. */
export const GRADING_RULES = [
  NO_INFORMATION_RULES,
  WORD_RULES,
  COVERED_RULES,
  UNCOVERED_RULES,
  MINOR_RULES,
].flatMap((table) => Object.entries(table).map(([code, { grade, reason }]) => ({ code, grade, reason })));

/** The verdict that the words alone decide. There is none for ordinary words, which could be a secret. */
export const judgeWords = (text: string): Verdict | undefined =>
  applyRules(WORD_RULES, { text, looksRedacted: () => true });

function gradeByPlace(run: RunContext): Verdict {
  const verdict = applyRules(run.cover ? COVERED_RULES : UNCOVERED_RULES, run);
  if (!verdict) throw new Error("The last grading rule of a table must always apply.");
  return (verdict.severity === "warning" && applyRules(MINOR_RULES, run)) || verdict;
}

function gradeRun(run: RunContext): Verdict {
  const looksRedacted = (): boolean => gradeByPlace({ ...run, text: ANY_WORDS }).severity === "error";
  return (
    applyRules(NO_INFORMATION_RULES, run) ??
    applyRules(WORD_RULES, { text: run.text, looksRedacted }) ??
    gradeByPlace(run)
  );
}

/** Some tools leave one date under each bar, whatever was there. A real date is where the text calls for one. */
function markSoleDate(runs: readonly RunContext[]): void {
  const covered = runs.filter((run) => run.cover && judgeWords(run.text)?.severity !== "info");
  if (!covered.every(({ text }) => isDate(text) && foldText(text) === foldText(covered[0].text))) return;
  const expected = covered.filter((run) => run.expectsDate());
  const unexpected = covered.filter((run) => !expected.includes(run));
  if (unexpected.length >= FEWEST_PLACEHOLDERS * Math.max(1, expected.length)) {
    for (const run of unexpected) run.soleDate = "placeholder";
    for (const run of expected) run.soleDate = "possible-placeholder";
  } else if (expected.length === 0) {
    for (const run of unexpected) run.soleDate = "too-few";
  }
}

const continuesOnNextLine = (first: RunContext, second: RunContext): boolean =>
  first.cause === second.cause &&
  second.start === first.end + 1 &&
  Math.abs(second.bbox[1] - first.bbox[1]) <= WIDEST_LEADING * first.size;

/** Grades a page's runs, which are in the order of its text. It adds the measurements that depend on other runs. */
export function gradeRuns(runs: readonly RunContext[]): Verdict[] {
  const joints = [...runs.keys()].filter((at) => at > 0 && continuesOnNextLine(runs[at - 1], runs[at]));
  for (const [above, below] of joints.map((at) => runs.slice(at - 1, at + 1))) {
    if (overlaps(grow(above.bbox, 0, Infinity), below.bbox))
      [above.isInPassage, below.isInPassage] = [true, true];
  }
  markSoleDate(runs);
  const verdicts = runs.map(gradeRun);
  const spreadError = (from: number, to: number): void => {
    if (verdicts[from].severity !== "error" || hasIdentifier(runs[from].text)) return;
    runs[to].continuesError = true;
    verdicts[to] = gradeRun(runs[to]);
  };
  for (const at of joints) spreadError(at - 1, at);
  for (const at of joints.toReversed()) spreadError(at, at - 1);
  return verdicts;
}
