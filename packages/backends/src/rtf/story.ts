// Follows the formatting of one flow of RTF text, and gathers its paragraphs and tables.
import type { Color } from "@redact-audit/core/model/color";
import type { Flow } from "../office/text/flow.ts";
import { type Hiding, hidingOf, type Piece, type TextLook } from "../office/text/hiding.ts";
import { hideAll } from "../office/text/story.ts";
import type { Control } from "./groups.ts";

/** It lasts to the end of its group. */
export interface Formatting extends TextLook {
  isDeleted?: boolean;
  isInserted?: boolean;
  isInTable?: boolean;
}

const CHARACTERS: Record<string, string | undefined> = {
  tab: "\t",
  line: "\n",
  nestcell: " ",
  emdash: "—",
  endash: "–",
  lquote: "‘",
  rquote: "’",
  ldblquote: "“",
  rdblquote: "”",
};
const PLAIN: Formatting = {
  color: undefined,
  highlight: undefined,
  shading: undefined,
  size: undefined,
  isHidden: false,
  isDeleted: false,
  isInserted: false,
};

export class RtfStory {
  readonly flow: Flow;
  readonly #colors: readonly (Color | undefined)[];
  readonly #hiding: Hiding | undefined;
  #pieces: Piece[] = [];
  #cells: Piece[][] = [];
  #rows: Piece[][][] = [];
  /** The shading of each cell of the row, and last that of the cell that is being defined. */
  #cellFills: (Color | undefined)[] = [undefined];
  #isCovered = false;

  constructor(flow: Flow, colors: readonly (Color | undefined)[], hiding?: Hiding) {
    this.flow = flow;
    this.#colors = colors;
    this.#hiding = hiding;
  }

  /** Says that a shape that looks like a redaction is anchored in this paragraph. */
  cover(): void {
    this.#isCovered = true;
  }

  text(text: string, formatting: Formatting): void {
    const cellFill = formatting.isInTable ? this.#cellFills[this.#cells.length] : undefined;
    const look = { ...formatting, background: formatting.background ?? cellFill };
    this.#pieces.push(
      formatting.isDeleted
        ? { text, hiding: "deleted" }
        : { text, inserted: formatting.isInserted, ...hidingOf(look) },
    );
  }

  control({ word, value }: Control, formatting: Formatting): void {
    const color = this.#colors[value ?? 0];
    const isOn = value !== 0;
    if (Object.hasOwn(CHARACTERS, word)) this.text(CHARACTERS[word] ?? "", formatting);
    else if (word === "plain") Object.assign(formatting, PLAIN);
    else if (word === "pard") Object.assign(formatting, { background: undefined, isInTable: false });
    else if (word === "cf") formatting.color = color;
    else if (word === "highlight") formatting.highlight = isOn ? color : undefined;
    else if (word === "cb" || word === "chcbpat") formatting.shading = isOn ? color : undefined;
    else if (word === "cbpat") formatting.background = isOn ? color : undefined;
    else if (word === "fs") formatting.size = value && value / 2;
    else if (word === "v") formatting.isHidden = isOn;
    else if (word === "deleted") formatting.isDeleted = isOn;
    else if (word === "revised") formatting.isInserted = isOn;
    else if (word === "intbl") formatting.isInTable = true;
    else if (word === "trowd") this.#cellFills = [undefined];
    else if (word === "clcbpat") this.#cellFills[this.#cellFills.length - 1] = color;
    else if (word === "cellx") this.#cellFills.push(undefined);
    else if (word === "cell") this.#cells.push(this.#take());
    else if (word === "row") this.#rows.push(this.#cells.splice(0));
    else if (word === "par" && formatting.isInTable) this.text("\n", formatting);
    else if (word === "par" || word === "sect") this.endParagraph();
  }

  endParagraph(): void {
    if (this.#cells.length > 0) this.#rows.push(this.#cells.splice(0));
    if (this.#rows.length > 0) this.flow.add({ rows: this.#rows.splice(0) });
    this.flow.add({ pieces: this.#take() });
  }

  #take(): Piece[] {
    const pieces = hideAll(this.#pieces, this.#hiding);
    const isCovered = this.#isCovered;
    [this.#pieces, this.#isCovered] = [[], false];
    return isCovered ? this.flow.covered(pieces) : pieces;
  }
}
