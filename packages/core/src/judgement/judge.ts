import type { Verdict } from "../api/concealment.ts";
import { hasIdentifier } from "../identifiers/index.ts";
import { foldText } from "../text/fold.ts";
import { judgeCovered } from "./covered.ts";
import type { Setting } from "./setting.ts";
import { APART, judgeUncovered } from "./uncovered.ts";
import { ERROR, info, warning } from "./verdicts.ts";
import { countUndecodable, isDate, isFiller, isSymbolFont } from "./wording.ts";

/** Fewer undecodable glyphs than this are a bullet or an icon. */
const FEWEST_UNDECODABLE = 3;
/** One date under this many covers, and nothing else under any, is a tool's placeholder. */
const FEWEST_DUMMIES = 3;
/** In ems: double spacing. */
const WIDEST_LEADING = 2.5;

/** What the words alone settle, wherever they lie. Nothing, if they would matter as a secret. */
export function judgeWords(text: string): Verdict | undefined {
  if (hasIdentifier(text)) return ERROR;
  const letters = foldText(text).length;
  const undecodable = countUndecodable(text);
  if (undecodable >= FEWEST_UNDECODABLE && undecodable > letters)
    return warning("Its glyphs map to no characters, but their shapes are in the file.");
  if (letters === 0) return info("It has no letters or digits.");
  return isFiller(text) ? info("It is only filler.") : undefined;
}

function dummyDateOf(runs: readonly Setting[]): string | undefined {
  const texts = runs.filter((run) => run.cover && !judgeWords(run.text)).map((run) => run.text);
  const isDummy =
    texts.length >= FEWEST_DUMMIES &&
    texts.every((text) => isDate(text) && foldText(text) === foldText(texts[0]));
  return isDummy ? foldText(texts[0]) : undefined;
}

/** Words whited out of a visible line may run on through the whole of the lines below or above. */
function carryOver(runs: readonly Setting[], verdicts: Verdict[]): Verdict[] {
  const carry = (from: number, to: number): void => {
    const [first, second] = [runs[Math.min(from, to)], runs[Math.max(from, to)]];
    const runsOn =
      first.cause === second.cause &&
      second.start === first.end + 1 &&
      Math.abs(second.bbox[1] - first.bbox[1]) <= WIDEST_LEADING * first.size;
    if (runsOn && verdicts[from] === ERROR && verdicts[to] === APART && !hasIdentifier(runs[from].text))
      verdicts[to] = ERROR;
  };
  for (let at = 1; at < runs.length; at++) carry(at - 1, at);
  for (let at = runs.length - 1; at > 0; at--) carry(at, at - 1);
  return verdicts;
}

/** Does it matter? The one place where concealed text is graded, a verdict to a run. */
export function judge(runs: readonly Setting[]): Verdict[] {
  const dummyDate = dummyDateOf(runs);
  const verdicts = runs.map((run) => {
    const folded = foldText(run.text);
    if (folded && foldText(run.overprint).includes(folded)) return info("The same words are visible on top.");
    if (isSymbolFont(run.font) && run.glyphs.length < FEWEST_UNDECODABLE)
      return info("It is a symbol or an icon.");
    if (run.cover && folded === dummyDate)
      return info("The same date lies under every cover, as a placeholder.");
    const ofWords = judgeWords(run.text);
    if (ofWords && (run.cover || ofWords.severity !== "warning")) return ofWords;
    return run.cover ? judgeCovered(run, run.cover) : judgeUncovered(run);
  });
  return carryOver(runs, verdicts);
}
