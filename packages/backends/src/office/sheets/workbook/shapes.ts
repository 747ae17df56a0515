import { isBlack, isWhite } from "@redact-audit/analysis/definitions/appearance";
import { isRedactionLabel } from "@redact-audit/analysis/definitions/wording";
import type { Box } from "@redact-audit/core/geometry/box";
import type { Color } from "@redact-audit/core/model/color";
import { hide, type Sheet } from "./workbook.ts";

/** A box drawn on a sheet. */
export interface Shape {
  /** In columns and rows, with fractions. */
  edges: Box;
  /** Absent unless it is opaque and of one color. */
  fill?: Color;
  text: string;
}

/** Hides the cells whose middles lie under a blank black or white box, or under one that is labeled as a redaction. */
export function cover(sheet: Sheet, { edges, fill, text }: Shape): void {
  const isLabeled = text.trim() !== "" && isRedactionLabel(text);
  if (!fill || !(isLabeled || (text.trim() === "" && (isBlack(fill) || isWhite(fill))))) return;
  const [left, top, right, bottom] = edges.map(Math.round);
  if (right > left && bottom > top)
    hide(sheet, isLabeled || isBlack(fill) ? "black-shape" : "white-shape", [
      left,
      top,
      right - 1,
      bottom - 1,
    ]);
}

/** The widths of a sheet's columns, or the heights of its rows, in points. */
export class Sizes {
  usual: number;
  /** In order. */
  readonly #spans: { first: number; last: number; size: number }[] = [];

  constructor(usual: number) {
    this.usual = usual;
  }

  set(first: number, last: number, size: number): void {
    const previous = this.#spans.at(-1);
    if (previous?.size === size && previous.last + 1 === first) previous.last = last;
    else this.#spans.push({ first, last, size });
  }

  /** The position, with its fraction, that lies so many points past the start of a column or row. */
  advance(start: number, points: number): number {
    let [position, left] = [start, points];
    for (const { first, last, size } of this.#spans) {
      if (last < position) continue;
      if (left <= Math.max(0, first - position) * this.usual) break;
      left -= Math.max(0, first - position) * this.usual;
      position = Math.max(first, position);
      if (left < (last + 1 - position) * size) return position + left / size;
      left -= (last + 1 - position) * size;
      position = last + 1;
    }
    return position + left / (this.usual || 1);
  }
}
