import {
  BRIGHTNESS,
  boxes,
  ink,
  type Page,
  type Pixels,
  type Verdict,
  type Word,
} from "@redact-audit/analysis/plugin";
import { lowercaseBandOf } from "./layer-alignment.ts";
import { isGapInLine, isPainted, type Run } from "./layer-runs.ts";
import { isCrossedByRule, isFramed, isSpotless, type Reading, showsElsewhere } from "./layer-surroundings.ts";
import { hasNameOrNumber, isGarbled, isSubstantial, readsAsWords } from "./ocr-junk.ts";
import { RULES } from "./rules.ts";

/** A page's text layer, moved to where it fits the scan. */
export interface Layer {
  page: Page;
  /** The words that the scan shows. */
  shown: Word[];
  /** The page as a reader sees it, around the runs. */
  picture: Pixels;
  languages: readonly string[];
}

/** A run is on a bar when this share of its lowercase band is. */
const ON_BAR = 0.5;
/** The dark share of a run's place in a bar. Bold print looks solid in the overview, but has less from close up. */
const SOLID = 0.85;
const SOLID_WITH_LABEL = 0.6;
/** A form's boxes have rules between their letters too, so these count although a rule crosses them. */
const WORD_OR_PHONE = /\p{Lu}\p{L}{3}|\d{3}\D?\d{4}/u;

export const STRAY = RULES["text-layer-stray-word"];

/** Typed text behind a photograph is a designer's leftover, unless the picture shows the words beside it. */
const isFromScan = (run: Run, reading: Reading, page: Page): boolean =>
  reading.matchesLayer || !isPainted(run.parts[0].word, page);

/** A dark part of a photograph or a design is no redaction. A bar stands on paper, or interrupts a line. */
async function gradeBarred(run: Run, reading: Reading, { page, shown, picture }: Layer): Promise<Verdict> {
  const band = lowercaseBandOf(run.bbox, run.horizontal);
  const isOnBar = (await page.bars()).some((bar) => boxes.shareIn(band, bar.bbox) >= ON_BAR);
  const levels = new ink.Levels(picture, band);
  if (levels.between(0, BRIGHTNESS.paper) < (isOnBar ? SOLID_WITH_LABEL : SOLID)) return STRAY;
  if (reading.matchesLine && isGapInLine(run, shown)) return RULES["text-layer-under-bar"];
  const isBlackedOut = levels.median < BRIGHTNESS.black && isSubstantial(run.text);
  const signs = [isOnBar, isFromScan(run, reading, page), isBlackedOut].filter(Boolean);
  return signs.length > 1 ? RULES["text-layer-under-bar"] : STRAY;
}

/** Whether a run on blank paper is OCR's own mistake, whatever is around it. This needs no OCR, which is slow. */
export function isMisreading(run: Run, picture: Pixels): boolean {
  if (isGarbled(run.text)) return true;
  if (isSpotless(run, picture)) return false;
  return !hasNameOrNumber(run.text) || (!WORD_OR_PHONE.test(run.text) && isCrossedByRule(run, picture));
}

/** Blank paper shows no intent. A gap in a line does, and so do words that OCR cannot have made up. */
async function gradeErased(
  run: Run,
  reading: Reading,
  { page, shown, picture, languages }: Layer,
): Promise<Verdict> {
  const [isLong, isName] = [isSubstantial(run.text), hasNameOrNumber(run.text)];
  const isClean = isSpotless(run, picture);
  if (!isLong && isFramed(run, picture)) return isName && isClean ? RULES["text-layer-isolated-word"] : STRAY;
  const isConfirmed = reading.matchesLine || (reading.matchesLayer && isSubstantial(run.phrase.text));
  if (isConfirmed && isGapInLine(run, shown)) return RULES["text-layer-not-erased"];
  if (!isClean || !(isLong || isName) || reading.hasRun || !isFromScan(run, reading, page)) return STRAY;
  if (await showsElsewhere(page, run, shown, languages)) return STRAY;
  return RULES[isLong && readsAsWords(run.text) ? "text-layer-not-erased" : "text-layer-isolated-word"];
}

/** Grades a run by the evidence that someone meant to remove it. */
export const gradeRun = (run: Run, reading: Reading, layer: Layer): Promise<Verdict> =>
  (run.background === "bar" ? gradeBarred : gradeErased)(run, reading, layer);
