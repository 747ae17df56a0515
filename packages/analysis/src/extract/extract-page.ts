import { hundredths, roundBox } from "@redact-audit/core/audit/places";
import { type Box, enclose } from "@redact-audit/core/geometry/box";
import type { Layout } from "../text/layout.ts";
import { byDirection, inReadingOrder } from "./columns.ts";
import type {
  ExtractedBlock,
  ExtractedLine,
  ExtractedPage,
  ExtractedText,
  ExtractedWord,
  ExtractOptions,
} from "./extracted.ts";
import { findTables } from "./find-tables.ts";
import { type Fragment, IN_LINE, median, type Token } from "./fragments.ts";
import { setOnGrid } from "./grid.ts";
import type { Reading } from "./read-page.ts";
import { type Row, tokensOf } from "./rows.ts";
import { writeBlock, writeLine } from "./write-line.ts";

/** A block ends where the step to the next line is this many times the usual one, or this many ems. */
const PARAGRAPH_STEP = 1.3;
const LONGEST_STEP = 2.6;
/** Or where the size of type changes by this factor, as after a heading. */
const SIZE_STEP = 1.25;

const styled = (text: string, bbox: Box, { font, size, color }: Omit<ExtractedText, "text" | "bbox">) => ({
  text,
  bbox: roundBox(bbox),
  ...(font !== undefined && { font }),
  size: hundredths(size),
  ...(color && { color, colour: color }),
});

function wordOf({ word, glyphs }: Token, layout: Layout, level: ExtractOptions["level"]): ExtractedWord {
  const { concealed, confidence } = word;
  const result: ExtractedWord = styled(word.text.normalize(), word.bbox, word);
  if (concealed) result.concealed = concealed;
  if (confidence !== undefined) result.confidence = hundredths(confidence);
  if (level !== "glyphs") return result;
  result.glyphs = glyphs.map((id) => {
    const { text, bbox, font, size, color } = layout.glyph(id);
    return { ...styled(text, bbox, { font: font.name, size, color }), ...(concealed && { concealed }) };
  });
  return result;
}

function lineOf({ fragments }: Row, layout: Layout, level: ExtractOptions["level"]): ExtractedLine {
  const tokens = tokensOf(fragments);
  const bbox = enclose(tokens.map(({ word }) => word.bbox));
  const line = { ...styled(writeLine(tokens), bbox, tokens[0].word), angle: fragments[0].angle };
  if (level === "blocks" || level === "lines") return line;
  return { ...line, words: tokens.map((token) => wordOf(token, layout, level)) };
}

function paragraphsOf(rows: readonly Row[]): Row[][] {
  const steps = rows.map((row, at) => (row.baseline - (rows[at - 1] ?? row).baseline) / row.size);
  const longest = Math.min(LONGEST_STEP, PARAGRAPH_STEP * Math.max(1, median(steps.slice(1)) ?? 0));
  const paragraphs: Row[][] = [];
  rows.forEach((row, at) => {
    const ratio = row.size / rows[at - 1]?.size;
    // OCR's sizes are those of the ink, which change with the letters in a line.
    const isResized =
      Math.max(ratio, 1 / ratio) > SIZE_STEP && row.fragments[0].tokens[0].start !== undefined;
    if (at === 0 || steps[at] > longest || isResized) paragraphs.push([row]);
    else paragraphs[paragraphs.length - 1].push(row);
  });
  return paragraphs;
}

/** A page in reading order. Without `reveal`, nothing of its concealed text is in the result. */
export function extractPage(
  { page, layout, fragments, lineTolerance, needsOcr }: Reading,
  { level = "words", layout: onGrid, tables }: ExtractOptions,
  reveal: boolean,
): Omit<ExtractedPage, "incomplete"> {
  const isShown = ({ concealed }: Fragment): boolean => reveal || !concealed;
  const shown = (rows: Row[]): Row[] =>
    rows
      .map((row) => ({ ...row, fragments: row.fragments.filter(isShown) }))
      .filter((row) => row.fragments.length > 0);
  const placed = fragments.filter(({ concealed }) => reveal || !concealed || IN_LINE.includes(concealed));
  const blocks = byDirection(placed)
    .flatMap((part) => inReadingOrder(part, lineTolerance))
    .flatMap((stretch) => paragraphsOf(shown(stretch)))
    .map((rows): ExtractedBlock => {
      const lines = rows.map((row) => lineOf(row, layout, level));
      const text = writeBlock(lines.map((line) => line.text));
      const block = styled(text, enclose(lines.map(({ bbox }) => bbox)), lines[0]);
      return level === "blocks" ? block : { ...block, lines };
    });
  const parts = onGrid
    ? byDirection(fragments.filter(isShown)).map((part) => setOnGrid(part, lineTolerance))
    : blocks.map((block) => block.text);
  return {
    number: page.number,
    width: hundredths(page.width),
    height: hundredths(page.height),
    text: parts.map((part) => `${part}\n`).join("\n"),
    blocks,
    ...(tables && { tables: findTables(fragments, page.paints, reveal) }),
    hasConcealed: fragments.some(({ concealed }) => concealed),
    needsOcr,
  };
}
