// Matches removed glyphs with the findings that report them.
import { glyphBox } from "@redact-audit/analysis/text/glyph-box";
import { type Box, containsPoint, grow } from "@redact-audit/core/geometry/box";
import { BoxIndex } from "@redact-audit/core/geometry/box-index";
import type { PageContent } from "@redact-audit/core/model/content";
import type { Finding } from "@redact-audit/core/model/finding";
import { foldText } from "@redact-audit/core/text/fold";
import { TOLERANCE } from "./edits.ts";

export type Listed = Pick<Finding, "bbox" | "text">;

/** An accent may be a glyph of its own, or part of its letter. */
const lettersOf = (text: string): string[] => [...foldText(text.normalize("NFKD").replace(/\p{M}/gu, ""))];

/** What the report says was removed from one page. */
export class Listing {
  readonly #content: PageContent;
  readonly #entries: BoxIndex<{ bbox: Box; letters: string[] }>;

  constructor(content: PageContent, findings: readonly Listed[]) {
    this.#content = content;
    this.#entries = new BoxIndex(
      findings.flatMap(({ bbox, text = "" }) =>
        bbox ? { bbox: grow(bbox, TOLERANCE), letters: lettersOf(text) } : [],
      ),
    );
  }

  /** Whether a finding in a glyph's place has its letter. A glyph that is no letter or digit needs none. */
  has(id: number): boolean {
    const letter = this.#letterOf(id);
    return !letter || this.#holderOf(id, letter) !== undefined;
  }

  /** The same, but each letter of a finding counts for only one glyph. */
  take(id: number): boolean {
    const letter = this.#letterOf(id);
    const letters = letter ? this.#holderOf(id, letter) : [];
    letters?.splice(letters.indexOf(letter), 1);
    return letters !== undefined;
  }

  /** Whether a glyph's middle is in a finding's box. */
  surrounds(id: number): boolean {
    const box = glyphBox(this.#content, id);
    const [x, y] = [(box[0] + box[2]) / 2, (box[1] + box[3]) / 2];
    return this.#entries.near(box).some(({ bbox }) => containsPoint(bbox, x, y));
  }

  #letterOf(id: number): string {
    return lettersOf(String.fromCodePoint(this.#content.glyphs.code[id]))[0] ?? "";
  }

  #holderOf(id: number, letter: string): string[] | undefined {
    const near = this.#entries.near(glyphBox(this.#content, id));
    return near.find(({ letters }) => letters.includes(letter))?.letters;
  }
}
