// Reads the paragraphs and tables of one part of a Word file.
import { child, childrenOf, descendants, textOf, type XmlElement } from "../../xml/tree.ts";
import type { StoredAttributes } from "../package/stored-text.ts";
import { type Content, type Flow, flatten } from "../text/flow.ts";
import { type Fill, type Hiding, hidingOf, type Piece, type TextLook } from "../text/hiding.ts";
import { hideAll } from "../text/story.ts";
import { shapesIn } from "./drawings.ts";
import { isOn, type WordStyles } from "./styles.ts";

/** What all the parts of one file share. */
export interface WordFile {
  styles: WordStyles;
  /** The color of the page. */
  page?: Fill;
  /** The footnotes and endnotes that visible text refers to: "footnote 2". */
  notesInUse: Set<string>;
  nextTextBox(): string;
}

/** What the enclosing elements say of the text in them. */
export interface Scope {
  look: TextLook;
  hiding?: Hiding;
  inserted?: boolean;
}

const CHARACTERS: Record<string, string | undefined> = {
  tab: "\t",
  ptab: "\t",
  br: "\n",
  cr: "\n",
  noBreakHyphen: "-",
};
/** Properties, which hold no text. A paragraph's tab stops are `tab` elements too. */
const PROPERTIES = /Pr(?:Ex)?$|^tblGrid$/;

/** Rows and cells may be wrapped in content controls and custom XML. */
const membersOf = (parent: XmlElement, name: string): XmlElement[] =>
  childrenOf(parent).flatMap((element) => (element.name === name ? [element] : membersOf(element, name)));

function scopeIn({ name }: XmlElement, scope: Scope): Scope {
  if (name === "del" || name === "moveFrom") return { ...scope, hiding: "deleted" };
  return name === "ins" || name === "moveTo" ? { ...scope, inserted: true } : scope;
}

export class ContentReader {
  readonly #file: WordFile;
  readonly #flow: Flow;
  readonly #stored: StoredAttributes;
  #fieldCode = "";

  constructor(file: WordFile, flow: Flow, stored: StoredAttributes) {
    this.#file = file;
    this.#flow = flow;
    this.#stored = stored;
  }

  /** The paragraphs and tables that an element is or holds, one at a time. */
  *contents(element: XmlElement, scope: Scope): Generator<Content> {
    if (element.name === "p") yield { pieces: this.#paragraph(element, scope) };
    else if (element.name === "tbl") yield { rows: this.#table(element, scope) };
    else if (element.name === "r") yield { pieces: this.#inline(element, scope) };
    else for (const inner of this.#branchesOf(element)) yield* this.contents(inner, scopeIn(element, scope));
  }

  /** Of alternative content, Word shows the first choice. The others are only searched, where they differ. */
  #branchesOf(element: XmlElement): XmlElement[] {
    const children = childrenOf(element).filter(({ name }) => !PROPERTIES.test(name));
    if (element.name !== "AlternateContent") return children;
    const linesOf = (branch?: XmlElement): string[] =>
      descendants(branch, "p").map((paragraph) => descendants(paragraph, "t").map(textOf).join(""));
    const shown = new Set(linesOf(children[0]));
    for (const line of children.slice(1).flatMap(linesOf))
      if (!shown.has(line)) this.#stored.add("other", line);
    return children.slice(0, 1);
  }

  #paragraph(paragraph: XmlElement, scope: Scope): Piece[] {
    const look = this.#file.styles.ofParagraph(scope.look, child(paragraph, "pPr"));
    const pieces = this.#flow.underShapes(() => this.#inline(paragraph, { ...scope, look }));
    this.#endFieldCode();
    return pieces;
  }

  #table(table: XmlElement, scope: Scope): Piece[][][] {
    const rows = membersOf(table, "tr");
    return rows.map((row, index) => {
      const cells = membersOf(row, "tc");
      const isHidden = isOn(child(row, "trPr", "hidden"));
      const hiding = child(row, "trPr", "del") ? "deleted" : isHidden ? "formatted" : scope.hiding;
      return cells.map((cell, column) => {
        const place = { row: index, rows: rows.length, column, columns: cells.length };
        const look = this.#file.styles.ofCell(scope.look, child(table, "tblPr"), child(cell, "tcPr"), place);
        return flatten([...this.contents(cell, { ...scope, look, hiding })]);
      });
    });
  }

  #inline(element: XmlElement, outer: Scope): Piece[] {
    const { name, attributes } = element;
    const text =
      name === "t" || name === "delText"
        ? textOf(element)
        : Object.hasOwn(CHARACTERS, name) && CHARACTERS[name];
    if (text) return [this.#piece(text, name === "delText" ? { ...outer, hiding: "deleted" } : outer)];
    if (name === "instrText" || name === "delInstrText") this.#fieldCode += textOf(element);
    else if (name === "fldChar") this.#endFieldCode();
    else if (name === "footnoteReference" || name === "endnoteReference") {
      if (outer.hiding !== "deleted")
        this.#file.notesInUse.add(`${name.replace("Reference", "")} ${attributes.id}`);
    } else if (name === "drawing" || name === "pict" || name === "object") {
      this.#drawing(element, outer);
      return [];
    }
    const scope =
      name === "r"
        ? { ...outer, look: this.#file.styles.ofRun(outer.look, child(element, "rPr")) }
        : scopeIn(element, outer);
    return this.#branchesOf(element).flatMap((inner) => this.#inline(inner, scope));
  }

  #piece(text: string, { look, hiding, inserted }: Scope): Piece {
    if (hiding === "deleted") return { text, hiding };
    return hideAll([{ text, inserted, ...hidingOf(look, this.#file.page) }], hiding)[0];
  }

  #endFieldCode(): void {
    this.#stored.add("other", this.#fieldCode);
    this.#fieldCode = "";
  }

  #drawing(element: XmlElement, scope: Scope): void {
    const { styles } = this.#file;
    for (const shape of shapesIn(element, styles.theme)) {
      const hiding =
        scope.hiding ?? (shape.isHidden ? "hiddenShape" : scope.look.isHidden ? "formatted" : undefined);
      if (shape.isFloating && !hiding) this.#flow.addShape(shape);
      if (!shape.content) continue;
      const behind = shape.isFloating && scope.look.background ? "unknown" : scope.look.background;
      const look = {
        ...styles.base,
        color: shape.textColor ?? styles.base.color,
        background: shape.fill ?? behind,
      };
      const location = this.#file.nextTextBox();
      for (const content of this.contents(shape.content, { look, hiding })) this.#flow.add(content, location);
    }
  }
}
