// Turns runs of text into a document's texts: what a reader sees, and each stretch that is hidden.

import { ROWS_BESIDE } from "@redact-audit/core/model/hidden";
import type { DocumentText } from "@redact-audit/core/model/stores";
import { counted } from "@redact-audit/core/text/printable";
import { HIDINGS, type Hiding, type Piece } from "./hiding.ts";

/** A paragraph or a text box, or a table as rows of cells. */
export type Block = { location: string; hasBackdrop?: boolean } & (
  | { pieces: Piece[] }
  | { rows: Piece[][][] }
);

interface Stretch {
  hiding: Hiding;
  text: string;
  /** The visible words before it on its line. */
  label: string;
  inline: boolean;
  replacement?: string;
}

/** In characters. So much of a line says what kind of value follows. */
const LABEL_REACH = 60;
const HAS_WORDS = /[\p{L}\p{N}█]/u;
const MARK_AFTER = /^\s*(\[[^[\]]*\]|\(b\) ?\(\d\)|█+|X{4,})/;
const MARK_BEFORE = /(\[[^[\]]*\]|\(b\) ?\(\d\)|█+|X{4,}) ?$/;

const isBlank = ({ text }: Piece): boolean => text.trim() === "";
const textOf = (pieces: readonly Piece[]): string => pieces.map(({ text }) => text).join("");
const visibleText = (pieces: readonly Piece[]): string =>
  textOf(pieces.filter((piece) => !piece.hiding || isBlank(piece)));

/** Gives every piece that is still visible this reason to be hidden. */
export const hideAll = (pieces: readonly Piece[], hiding: Hiding | undefined): Piece[] =>
  pieces.map((piece) =>
    hiding && (!piece.hiding || piece.doubt) ? { ...piece, hiding, doubt: undefined } : piece,
  );

function withoutDoubts(pieces: readonly Piece[], hasBackdrop = false): Piece[] {
  const hasVisibleWords = HAS_WORDS.test(visibleText(pieces));
  const isShown = ({ doubt }: Piece): boolean =>
    !hasVisibleWords && (doubt === "line" || (doubt === "page" && hasBackdrop));
  return pieces.map((piece) => (isShown(piece) ? { ...piece, hiding: undefined } : piece));
}

/** What was inserted next to the stretch, going in the direction `step`. A blacked-out insertion reads as blocks. */
function insertionAt(pieces: readonly Piece[], from: number, step: number): string {
  const found: string[] = [];
  for (let at = from; pieces[at] && (pieces[at].inserted || isBlank(pieces[at])); at += step)
    if (pieces[at].hiding !== "deleted")
      found.push(pieces[at].hiding === "blackedOut" ? "██" : pieces[at].text);
  return (step < 0 ? found.reverse() : found).join("").trim();
}

/** The visible text on the same line, going in the direction `step`, as far as it can matter. */
function lineFrom(pieces: readonly Piece[], from: number, step: number): string {
  let text = "";
  for (let at = from; pieces[at] && Math.abs(at - from) < LABEL_REACH && !text.includes("\n"); at += step) {
    const more = visibleText([pieces[at]]);
    text = step < 0 ? more + text : text + more;
  }
  return step < 0 ? text.slice(text.lastIndexOf("\n") + 1).slice(-LABEL_REACH) : text.split("\n", 1)[0];
}

function stretchesIn(pieces: readonly Piece[]): Stretch[] {
  const stretches: Stretch[] = [];
  for (let start = 0; start < pieces.length; start++) {
    const { hiding, coveredBy } = pieces[start];
    if (!hiding || isBlank(pieces[start])) continue;
    let end = start + 1;
    for (let at = end; pieces[at] && (pieces[at].hiding === hiding || isBlank(pieces[at])); at++)
      if (!isBlank(pieces[at])) end = at + 1;
    const [before, after] = [lineFrom(pieces, start - 1, -1), lineFrom(pieces, end, 1)];
    const inserted =
      hiding === "deleted" && (insertionAt(pieces, end, 1) || insertionAt(pieces, start - 1, -1));
    stretches.push({
      hiding,
      text: textOf(pieces.slice(start, end)).trim(),
      label: before.trim(),
      inline: HAS_WORDS.test(before + after),
      replacement: coveredBy || inserted || (MARK_AFTER.exec(after) ?? MARK_BEFORE.exec(before))?.[1],
    });
    start = end - 1;
  }
  return stretches;
}

function hiddenText(location: string, { hiding, text, label, inline, replacement }: Stretch): DocumentText {
  const kind = hiding === "comment" ? "comment" : "content";
  const hidden = { ...HIDINGS[hiding], inline, ...(replacement && { replacement }) };
  return { location, kind, text, ...(label && { label }), hidden };
}

const oneLine = (text: string): string => text.trim().replace(/\s+/g, " ");

/** Cells that are hidden as a whole make a table of their own for each reason, so that records can be recognized. */
function textsOfTable(location: string, rows: readonly Piece[][][]): DocumentText[] {
  const visible = rows.map((row) => row.map((cell) => oneLine(visibleText(cell))));
  const texts: DocumentText[] = [];
  const tables = new Map<Hiding, Map<number, Map<number, string>>>();
  for (const [row, cells] of rows.entries())
    for (const [column, cell] of cells.entries())
      for (const stretch of stretchesIn(cell)) {
        if (visible[row][column] !== "" || stretch.replacement) {
          texts.push(hiddenText(`${location}, row ${row + 1}`, stretch));
          continue;
        }
        const table = tables.get(stretch.hiding) ?? new Map<number, Map<number, string>>();
        const values = table.get(row) ?? new Map<number, string>();
        values.set(column, oneLine(`${values.get(column) ?? ""} ${stretch.text}`));
        tables.set(stretch.hiding, table.set(row, values));
      }
  for (const [hiding, table] of tables) {
    const columns = [...new Set([...table.values()].flatMap((values) => [...values.keys()]))].sort(
      (a, b) => a - b,
    );
    const text = [...table.values()]
      .map((values) => columns.map((at) => values.get(at) ?? "").join("\t"))
      .join("\n");
    const [first] = table.keys();
    const label = visible[first].join(" ").trim().slice(-LABEL_REACH);
    const headings = columns.map((column) => visible[0][column] ?? "");
    const hidden = {
      ...HIDINGS[hiding],
      beside: [...table.keys()]
        .slice(0, ROWS_BESIDE)
        .map((row) => visible[row].join("\t"))
        .join("\n"),
      inline: table.size === 1 && label !== "",
      amount: counted(table.size, "row"),
    };
    texts.push({
      location,
      kind: "content",
      text,
      label: `${label} ${headings.join(" ")}`.trim(),
      headings,
      hidden,
    });
  }
  const text = visible.map((row) => row.join("\t")).join("\n");
  return [{ location, kind: "content", visible: true, text }, ...texts];
}

/** The texts of blocks that follow each other. Paragraphs that are hidden as a whole for one reason make one text. */
export function textsOfStory(blocks: readonly Block[]): DocumentText[] {
  const texts: DocumentText[] = [];
  let open: { hiding: Hiding; entry: DocumentText } | undefined;
  for (const block of blocks) {
    const { location, hasBackdrop } = block;
    if ("rows" in block) {
      const rows = block.rows.map((row) => row.map((cell) => withoutDoubts(cell, hasBackdrop)));
      for (const text of textsOfTable(location, rows)) texts.push(text);
      open = undefined;
      continue;
    }
    const pieces = withoutDoubts(block.pieces, hasBackdrop);
    const visible = visibleText(pieces).trim();
    if (visible) {
      if (open?.entry.hidden && open.hiding === "deleted")
        open.entry.hidden.replacement ||= insertionAt(pieces, 0, 1);
      texts.push({ location, kind: "content", visible: true, text: visible });
      open = undefined;
    }
    for (const stretch of stretchesIn(pieces)) {
      if (open?.hiding === stretch.hiding && !stretch.replacement) open.entry.text += `\n${stretch.text}`;
      else {
        const entry = hiddenText(location, stretch);
        texts.push(entry);
        open = visible ? undefined : { hiding: stretch.hiding, entry };
      }
    }
  }
  for (const { hidden, text } of texts)
    if (hidden && hidden.cause !== "maybe-covered")
      hidden.amount ??= counted(text.split(/\s+/).length, "word");
  return texts.filter(({ text }) => /\S/.test(text));
}

/** Says that a shape covers something that is not text, or whose text is not known. */
export const coveredContent = (location: string): DocumentText => ({
  location,
  text: "",
  hidden: HIDINGS.maybeCovered,
});
