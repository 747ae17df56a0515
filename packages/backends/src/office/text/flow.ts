import type { OfficePackage } from "../package/package.ts";
import { Backdrops, type FloatingShape, looksLikeCover } from "./floating-shapes.ts";
import type { Piece } from "./hiding.ts";
import { type Block, coveredContent, hideAll, textsOfStory } from "./story.ts";

/** One flow of paragraphs and tables, such as a document's body or a header, as it is read. */
export class Flow {
  readonly #name: string | undefined;
  readonly #backdrops: Backdrops;
  readonly #isHeader: boolean;
  readonly #blocks: Block[] = [];
  /** The places of covers whose paragraph has no text, as when it holds a picture. */
  readonly #bareCovers = new Set<string>();
  #paragraphs = 0;
  #tables = 0;
  #covers = 0;

  /** A flow with a `name` gives it as the location of all its text. The body's goes by paragraph and table. */
  constructor(backdrops = new Backdrops(), name?: string, isHeader = false) {
    this.#backdrops = backdrops;
    this.#name = name;
    this.#isHeader = isHeader;
  }

  /** The location of the paragraph that is being read. */
  get location(): string {
    return this.#name ?? `paragraph ${this.#paragraphs + 1}`;
  }

  /** Takes a shape that is anchored in the paragraph that is being read. */
  addShape(shape: FloatingShape): void {
    if (looksLikeCover(shape)) this.#covers++;
    this.addBackdrop(shape);
  }

  addBackdrop(shape: FloatingShape): void {
    // A bar is no backdrop, but a large black panel may be both.
    if (!looksLikeCover(shape) || shape.height > shape.width / 2)
      this.#backdrops.add(shape, this.#blocks, this.#isHeader);
  }

  /** Reads a paragraph, and marks its text if a shape that looks like a cover is anchored in it. */
  underShapes(read: () => Piece[]): Piece[] {
    const outer = this.#covers;
    const pieces = read();
    if (this.#covers === outer) return pieces;
    this.#covers = outer;
    return this.covered(pieces);
  }

  /** The text of the paragraph that is being read, when a shape may cover it. */
  covered(pieces: readonly Piece[]): Piece[] {
    if (pieces.every(({ text, hiding }) => hiding || text.trim() === "")) this.#bareCovers.add(this.location);
    return hideAll(pieces, "maybeCovered");
  }

  /** With a `location`, it is a text box or a note that belongs to the paragraph that is being read. */
  add(content: Content, location?: string): void {
    if (location) this.#blocks.push({ location, ...content });
    else if ("rows" in content)
      this.#blocks.push({ location: this.#name ?? `table ${++this.#tables}`, ...content });
    else {
      this.#blocks.push({ location: this.location, ...content });
      this.#paragraphs++;
    }
  }

  /** Call it once every flow has been read, since a header's shapes lie behind the body too. */
  addTo(pkg: Pick<OfficePackage, "texts">): void {
    this.#backdrops.mark(this.#blocks);
    for (const text of textsOfStory(this.#blocks)) pkg.texts.push(text);
    for (const location of this.#bareCovers) pkg.texts.push(coveredContent(location));
  }
}

/** A paragraph, or a table as rows of cells. */
export type Content = { pieces: Piece[] } | { rows: Piece[][][] };

/** Paragraphs and tables as one run of text, as in a cell. */
export const flatten = (contents: readonly Content[]): Piece[] =>
  contents
    .flatMap((content) => ("rows" in content ? content.rows.flat() : [content.pieces]))
    .flatMap((pieces) => [...pieces, { text: "\n" }]);
