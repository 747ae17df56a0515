// The tables of a file with no pages.

import { MASK } from "@redact-audit/core/audit/mask";
import { within } from "@redact-audit/core/audit/places";
import type { DocumentText } from "@redact-audit/core/model/stores";
import type { ExtractedPart } from "./extracted.ts";
import { isVisible, type Part } from "./parts.ts";

type Tables = NonNullable<ExtractedPart["tables"]>;

const marked = (text: string): string => text && `[concealed: ${text}]`;

function tableOf(rows: readonly string[][]): Tables[number] {
  const width = rows.reduce((most, cells) => Math.max(most, cells.length), 0);
  return { rows: rows.map((cells) => Array.from({ length: width }, (_, at) => cells[at] ?? "")) };
}

/** A format ends a cell with a tab. One such line alone is more likely an indent or a tab stop. */
export function tablesIn({ text, hidden, headings }: DocumentText, isConcealed: boolean): Tables {
  // Hidden cells are known to be a table's, even if they make only one row or column.
  if (hidden && headings) return [tableOf(text.split("\n").map((line) => line.split("\t").map(marked)))];
  return text.split(/\n{2,}/).flatMap((block) => {
    const lines = block.split("\n").map((line) => line.split("\t"));
    const isRow = (cells: string[]): boolean => cells.filter(Boolean).length > 1;
    if (lines.filter(isRow).length <= 1) return [];
    const rows = lines.slice(lines.findIndex(isRow), lines.findLastIndex(isRow) + 1);
    return tableOf(isConcealed ? rows.map((cells) => cells.map(marked)) : rows);
  });
}

function cellsOf({ text, row }: DocumentText, reveal: boolean): string[] {
  const cells = text.split("\t");
  for (const [position, secret] of Object.entries(row?.hiddenCells ?? {})) {
    const at = Number(position);
    cells[at] = `${cells[at] ?? ""} ${reveal ? marked(secret) : MASK}`.trimStart();
  }
  return cells;
}

/** A sheet comes as a text for each row. This makes one part of those, and passes on the other steps. */
export async function* joinRows<Value>(
  steps: AsyncIterable<Part<Value>>,
  reveal: boolean,
): AsyncGenerator<Part<Value> | { type: "table"; part: ExtractedPart }> {
  let location = "";
  let rows: DocumentText[] = [];
  function* finish(): Generator<{ type: "table"; part: ExtractedPart }> {
    if (rows.length === 0) return;
    const text = rows.map((row) => row.text).join("\n");
    const tables = [tableOf(rows.map((row) => cellsOf(row, reveal)))];
    rows = [];
    yield { type: "table", part: { location, text, tables } };
  }
  for await (const step of steps) {
    if (step.type === "text" && step.text.row && isVisible(step.text) && step.container?.visible !== false) {
      const table = within(step.container?.location ?? "", undefined, step.text.row.table);
      if (table !== location) yield* finish();
      location = table;
      rows.push(step.text);
      continue;
    }
    // The stored values of a row come between it and the next.
    if (step.type !== "text" || step.text.kind !== "value") yield* finish();
    yield step;
  }
  yield* finish();
}
