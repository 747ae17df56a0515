import type { Page } from "@redact-audit/core/api/page";
import { grow } from "@redact-audit/core/geometry/box";
// A subset font holds just the characters that the document once used. Removing words does not remove those.
import type { SubsetFont } from "@redact-audit/core/model/stores";
import { longSide, shortSide } from "../definitions/dimensions.ts";
import { isRedactionLabel } from "../definitions/wording.ts";
import { isDecoration } from "../redactions/decoration.ts";
import type { Pages } from "./counterparts.ts";
import { barsOf } from "./lost-words.ts";

/** Fewer unused characters in a row are the rare letters of any removed passage, and spell nothing. */
const SHORTEST_RUN = 5;
/** A font with no more characters than this was used for a few words, which its letters give away in any order. */
const FEW_CHARACTERS = 24;
/** A subset's name starts with a tag of this many letters. Engines differ on the rest of the name. */
const TAG_LENGTH = 6;
/** In ems of the text around it: how thick a bar over words of a line is. */
const THINNEST_BAR = 0.7;
const THICKEST_BAR = 2;
/** In thicknesses. A shorter bar, such as a legend's swatch, has no room for `SHORTEST_RUN` characters. */
const SHORTEST_BAR = 1.8;
const LETTER_OR_DIGIT = /[\p{L}\p{N}]/gu;

interface Candidate {
  font: SubsetFont;
  characters: string[];
}

const countLetters = (text: string): number => text.match(LETTER_OR_DIGIT)?.length ?? 0;

/** Many programs number a subset's characters as they first use them. Others keep the order of the alphabet. */
function isInOrderOfUse(characters: readonly string[]): boolean {
  const letters = characters.filter((character) => /^[a-zA-Z\d]$/.test(character));
  const descents = letters.filter((letter, index) => letter < letters[index - 1]).length;
  return descents > letters.length / 4;
}

/** What a font's unused characters spell, or "". */
function leftoverOf({ characters }: Candidate, used: ReadonlySet<string> | undefined): string {
  const isUnused = (character: string): boolean => !used?.has(character[0]?.normalize("NFKC")[0]);
  const marked = characters.map((character) => (isUnused(character) || character === " " ? character : "\n"));
  const runs = marked
    .join("")
    .split("\n")
    .map((run) => run.replace(/\p{Cc}/gu, "").trim());
  const all = runs.join("");
  const total = countLetters(characters.join(""));
  if (isInOrderOfUse(characters)) return runs.filter((run) => countLetters(run) >= SHORTEST_RUN).join(" ");
  return total <= FEW_CHARACTERS && countLetters(all) >= Math.max(SHORTEST_RUN, total / 2) ? all : "";
}

/** Whether a page has a bar of the size of the words near it, with nothing but a label on it. */
function hasBarForWords(page: Page): boolean {
  return barsOf(page).some((bar) => {
    const thickness = shortSide(bar);
    if (longSide(bar) < SHORTEST_BAR * thickness || isDecoration(page, bar)) return false;
    const onBar = page
      .textIn(bar)
      .map(({ text }) => text)
      .join(" ")
      .trim();
    if (onBar !== "" && !isRedactionLabel(onBar)) return false;
    const ems = page
      .textIn(grow(bar, 2 * thickness))
      .map(({ glyphs }) => thickness / page.glyph(glyphs[0]).size);
    return ems.some((size) => size >= THINNEST_BAR && size <= THICKEST_BAR);
  });
}

/** A figure or a page that was cut from another file has unused characters too, so it takes a redaction. */
export async function mayHaveLostWords(pages: Pages): Promise<boolean> {
  for (const number of pages.redactedPages) if (await pages.withPage(number, hasBarForWords)) return true;
  return false;
}

/** The fonts whose unused characters may spell removed words. It stops reading pages once no font is left. */
export async function findLeftoverGlyphs(
  fonts: readonly SubsetFont[],
  pages: Pages,
): Promise<{ font: SubsetFont; text: string }[]> {
  const used = new Map<string, Set<string>>();
  const textOf = (candidate: Candidate): string =>
    leftoverOf(candidate, used.get(candidate.font.name.slice(0, TAG_LENGTH)));
  let candidates: Candidate[] = [];
  for (const font of fonts) candidates.push({ font, characters: await font.characters() });
  for (let number = 1; number <= pages.pageCount; number++) {
    candidates = candidates.filter(textOf);
    if (candidates.length === 0) break;
    await pages.withPage(number, (page) => {
      for (const paint of page.paints) {
        if (paint.kind !== "text") continue;
        const name = paint.font.name.slice(0, TAG_LENGTH);
        const characters = used.get(name) ?? new Set();
        used.set(name, characters);
        for (let id = paint.first; id < paint.first + paint.count; id++)
          characters.add(page.glyph(id).text.normalize("NFKC")[0]);
      }
    });
  }
  return candidates
    .map((candidate) => ({ font: candidate.font, text: textOf(candidate) }))
    .filter(({ text }) => text);
}
