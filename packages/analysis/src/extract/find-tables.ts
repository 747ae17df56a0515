import { MASK } from "@redact-audit/core/audit/mask";
import { roundBox } from "@redact-audit/core/audit/places";
import { type Box, enclose, overlaps, shareIn } from "@redact-audit/core/geometry/box";
import type { Paint } from "@redact-audit/core/model/content";
import type { Phrase, Word } from "../tables/lines.ts";
import { drawingOf, type Turn, turnBox, turnBy } from "../tables/rules.ts";
import { tablesOf } from "../tables/tables.ts";
import { isRightToLeft } from "../text/characters.ts";
import { byDirection } from "./columns.ts";
import type { Concealed, ExtractedTable } from "./extracted.ts";
import { type Fragment, IN_LINE, type Token } from "./fragments.ts";
import { rowsOf, tokensOf } from "./rows.ts";
import { writeLine } from "./write-line.ts";

const RIGHT_ANGLE = 90;
/** In ems. Fake bold prints a word again within this of its baseline. */
const REPRINT_SHIFT = 0.2;
/** A font draws its spaces if it does so this many times for each time that it does not. */
const SPACED_ODDS = 4;
/** Such text has no place among what is shown. */
const UNPLACED: readonly Concealed[] = ["off-page", "tiny", "layer", "clipped"];
/** Dots or dashes that lead the eye to the next cell, or stand for a rule. */
const LEADER = /^(?:[.…·]{3,}|[-_=]{4,})$/;
const TRAILING_LEADER = /\s?(?:\.\s?){4,}$|…{2,}\.*$/;

interface PageWord extends Word {
  tokens: Token[];
}

/** Whether no glyph, not even a space, was painted between two tokens. */
const areConsecutive = (before: Token | undefined, token: Token): boolean =>
  before?.glyphs.at(-1) === token.glyphs[0] - 1;

/** The fonts that have a glyph between words. TeX and some others only leave a gap. */
function fontsWithSpaces(fragments: readonly Fragment[]): Set<string | undefined> {
  const lead = new Map<string | undefined, number>();
  for (const { tokens } of fragments) {
    tokens.slice(1).forEach((token, at) => {
      const { font, text } = token.word;
      // A word in lower case is unlikely to start a cell.
      if (font !== undefined && /^\p{Ll}/u.test(text) && /\p{L}$/u.test(tokens[at].word.text))
        lead.set(font, (lead.get(font) ?? 0) + (areConsecutive(tokens[at], token) ? -SPACED_ODDS : 1));
    });
  }
  return new Set([...lead].filter(([, count]) => count > 0).map(([font]) => font));
}

function wordsIn(fragments: readonly Fragment[]): PageWord[] {
  const spaced = fontsWithSpaces(fragments);
  return rowsOf(fragments, REPRINT_SHIFT).flatMap((row) =>
    tokensOf(row.fragments).flatMap((token, at, all) => {
      const { from, to, baseline, size, start, word } = token;
      const isDot = word.text === "." && (all[at - 1]?.word.text === "." || all[at + 1]?.word.text === ".");
      if (isDot || LEADER.test(word.text)) return [];
      const text = word.text.replace(TRAILING_LEADER, "");
      // A dot is about half as wide as a letter.
      const share = (2 * text.length) / (text.length + word.text.length);
      const unspaced =
        spaced.has(word.font) && all[at - 1]?.word.font === word.font && areConsecutive(all[at - 1], token);
      return {
        text,
        from,
        to: from + (to - from) * share,
        baseline,
        size,
        order: start,
        unspaced,
        tokens: [token],
      };
    }),
  );
}

/** Text in another direction, as one narrow word. */
function strayOf({ tokens, size }: Fragment, turn: Turn): PageWord {
  const [from, top, to, bottom] = turnBox(enclose(tokens.map(({ word }) => word.bbox)), turn);
  return {
    text: tokens.map(({ word }) => word.text).join(" "),
    from,
    to,
    baseline: (top + bottom) / 2,
    size,
    tokens,
  };
}

const tokensIn = (phrases: readonly Phrase[]): Token[] =>
  phrases.flatMap(({ words }) => {
    const tokens = (words as PageWord[]).flatMap((word) => word.tokens);
    const isFromRight = tokens.some(({ word }) => isRightToLeft(word.text.charCodeAt(0)));
    return isFromRight ? tokens.toSorted((a, b) => (a.start ?? 0) - (b.start ?? 0)) : tokens;
  });

/** Each concealed stretch becomes one mask, whatever its length. */
const masked = (tokens: readonly Token[]): Token[] =>
  tokens.flatMap((token, at) => {
    if (!token.word.concealed) return token;
    return tokens[at - 1]?.word.concealed
      ? []
      : { ...token, word: { ...token.word, text: MASK, concealed: undefined } };
  });

function textOfCell(phrases: readonly Phrase[], reveal: boolean): string {
  const tokens = tokensIn(phrases);
  return writeLine(reveal ? tokens : masked(tokens)).replace(TRAILING_LEADER, "");
}

/** A page's tables, from the top. Without `reveal`, a mask stands for each cell's concealed text. */
export function findTables(
  fragments: readonly Fragment[],
  paints: readonly Paint[],
  reveal: boolean,
): ExtractedTable[] {
  const boxOf = ({ tokens }: Fragment): Box => enclose(tokens.map(({ word }) => word.bbox));
  const shown = fragments.filter(({ concealed }) => !concealed).map(boxOf);
  const hasPlace = (fragment: Fragment): boolean => {
    const { concealed } = fragment;
    if (!concealed || IN_LINE.includes(concealed)) return true;
    const box = boxOf(fragment);
    return !UNPLACED.includes(concealed) && !shown.some((other) => shareIn(box, other) > 1 / 2);
  };
  // The edges of a bar are not those of a cell.
  const covered = fragments.filter(({ concealed }) => concealed === "box").map(boxOf);
  const isBar = ({ kind, bbox }: Paint): boolean =>
    kind === "fill" && covered.some((box) => overlaps(box, bbox) && shareIn(bbox, box) > 1 / 2);
  // Nor are those of a background that runs off the page.
  const isBackground = ({ kind, bbox }: Paint): boolean => kind === "fill" && Math.min(bbox[0], bbox[1]) <= 0;
  const drawn = paints.filter((paint) => !isBar(paint) && !isBackground(paint));

  let remaining = fragments.filter(hasPlace);
  const found: ExtractedTable[] = [];
  for (const [{ angle }] of byDirection(remaining)) {
    if (angle % RIGHT_ANGLE !== 0) continue;
    const turn = turnBy(angle);
    const words = wordsIn(remaining.filter((fragment) => fragment.angle === angle));
    const strays = remaining
      .filter((fragment) => fragment.angle !== angle)
      .map((fragment) => strayOf(fragment, turn));
    const tables = tablesOf(words, strays, drawingOf(drawn, turn)).sort((a, b) => a.box[1] - b.box[1]);
    for (const { box, cells } of tables) {
      const rows = cells.map((row) => row.map((cell) => textOfCell(cell, reveal)));
      found.push({ bbox: roundBox(turnBox(box, turnBy(-angle))), rows });
    }
    const used = new Set(tables.flatMap(({ cells }) => tokensIn(cells.flat(2))));
    remaining = remaining.filter(({ tokens }) => !used.has(tokens[0]));
  }
  return found;
}
