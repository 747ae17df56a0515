// Reads the paragraphs and tables of an OpenDocument text.
import { BLACK } from "@redact-audit/core/model/color";
import { child, childrenOf, descendants, isTrue, type XmlElement } from "../../xml/tree.ts";
import { isParagraph, isShape, plainLines, readInline } from "../odf/inline.ts";
import { drawnFillOf, fillOf, hasOutline, type OdfStyles, withText } from "../odf/styles.ts";
import { parseColor } from "../package/colors.ts";
import { pointsOf } from "../package/lengths.ts";
import { type Content, type Flow, flatten } from "../text/flow.ts";
import { type Fill, type Hiding, hidingOf, type Piece, type TextLook } from "../text/hiding.ts";
import { hideAll } from "../text/story.ts";

export interface OdtPart {
  styles: OdfStyles;
  page?: Fill;
  nextLocation(noun: string): string;
}

interface Scope {
  look: TextLook;
  hiding?: Hiding;
}

/** Elements in a paragraph or a frame whose text is stored, and is no part of the line. */
const NOT_IN_LINE = /^(?:title|desc|binary-data|note-citation|change-info|.*-source|forms)$/;

const rowsIn = (parent: XmlElement): XmlElement[] =>
  childrenOf(parent).flatMap((element) => (element.name === "table-row" ? [element] : rowsIn(element)));

export class OdtReader {
  readonly #part: OdtPart;
  readonly #flow: Flow;
  /** The tracked changes by their id: what a deletion holds, or nothing for an insertion. */
  readonly #deletions = new Map<string | undefined, XmlElement>();
  readonly #insertions = new Set<string | undefined>();
  readonly #open = new Set<string | undefined>();

  constructor(part: OdtPart, flow: Flow) {
    this.#part = part;
    this.#flow = flow;
  }

  read(element: XmlElement, hiding?: Hiding): void {
    const look = withText({}, this.#part.styles.properties("paragraph", "", "text"));
    for (const content of this.#contents(element, { look, hiding })) this.#flow.add(content);
  }

  /** Adds the deletions whose place in the text was never marked. */
  finish(): void {
    for (const id of [...this.#deletions.keys()])
      this.#flow.add({ pieces: this.#deletion(id) }, this.#part.nextLocation("tracked change"));
  }

  *#contents(element: XmlElement, scope: Scope): Generator<Content> {
    const { name, attributes } = element;
    if (isParagraph(element)) yield { pieces: this.#flow.underShapes(() => this.#paragraph(element, scope)) };
    else if (name === "table") yield { rows: this.#table(element, scope) };
    else if (name === "changed-region") {
      const deletion = child(element, "deletion");
      if (deletion) this.#deletions.set(attributes.id, deletion);
      else if (child(element, "insertion")) this.#insertions.add(attributes.id);
    } else if (isShape(element) || name.startsWith("change")) {
      const pieces = this.#flow.underShapes(() =>
        this.#paragraph({ name: "p", attributes: {}, children: [element] }, scope),
      );
      if (pieces.length > 0) yield { pieces };
    } else if (!NOT_IN_LINE.test(name)) {
      const isHidden =
        name === "section" && (attributes.display === "none" || isTrue(attributes["is-hidden"]));
      const background =
        name === "section" &&
        fillOf(this.#part.styles.properties("section", attributes["style-name"], "section"));
      const inner = {
        look: background ? { ...scope.look, background } : scope.look,
        hiding: isHidden ? ("hiddenSection" as const) : scope.hiding,
      };
      for (const member of childrenOf(element)) yield* this.#contents(member, inner);
    }
  }

  #table(table: XmlElement, scope: Scope): Piece[][][] {
    const fill = ({ name, attributes }: XmlElement): Fill | undefined =>
      fillOf(this.#part.styles.properties(name, attributes["style-name"], name));
    return rowsIn(table).map((row) =>
      childrenOf(row).map((cell) => {
        const background = fill(cell) ?? fill(row) ?? fill(table) ?? scope.look.background;
        const hiding = cell.name === "covered-table-cell" ? "behind" : scope.hiding;
        return flatten([...this.#contents(cell, { look: { ...scope.look, background }, hiding })]);
      }),
    );
  }

  #paragraph(paragraph: XmlElement, scope: Scope): Piece[] {
    const { styles, page } = this.#part;
    const group = (name: string) => styles.properties("paragraph", paragraph.attributes["style-name"], name);
    const background = fillOf(group("paragraph")) ?? fillOf(group("graphic")) ?? scope.look.background;
    const isHidden = descendants(paragraph, "hidden-paragraph").some(({ attributes }) =>
      isTrue(attributes["is-hidden"]),
    );
    const pieces: Piece[] = [];
    readInline(
      paragraph,
      { ...withText(scope.look, group("text")), background, ...(isHidden && { isHidden }) },
      styles,
      {
        text: (text, look) => {
          const isDeleted = [...this.#open].some(
            (id) => !this.#insertions.has(id) && this.#deletions.has(id),
          );
          const inserted = [...this.#open].some((id) => this.#insertions.has(id));
          pieces.push(isDeleted ? { text, hiding: "deleted" } : { text, inserted, ...hidingOf(look, page) });
        },
        element: (element, look) => this.#inLine(element, { ...scope, look }, pieces),
      },
    );
    return hideAll(pieces, scope.hiding);
  }

  /** Deals with an element of a paragraph that is not simply more of its text. */
  #inLine(element: XmlElement, scope: Scope, pieces: Piece[]): boolean {
    const { name, attributes } = element;
    if (name === "change") pieces.push(...this.#deletion(attributes["change-id"]));
    else if (name === "change-start") this.#open.add(attributes["change-id"]);
    else if (name === "change-end") this.#open.delete(attributes["change-id"]);
    else if (name === "annotation")
      this.#flow.add(
        { pieces: [{ text: plainLines(element), hiding: "comment" }] },
        this.#part.nextLocation("comment"),
      );
    else if (name === "note")
      this.#aside(element, attributes["note-class"] === "endnote" ? "endnote" : "footnote", {
        look: {},
        hiding: scope.hiding,
      });
    else if (isShape(element)) this.#shape(element, scope);
    else return NOT_IN_LINE.test(name);
    return true;
  }

  #deletion(id: string | undefined): Piece[] {
    const deletion = this.#deletions.get(id);
    this.#deletions.delete(id);
    if (!deletion) return [];
    const pieces = flatten([...this.#contents(deletion, { look: {} })]).slice(0, -1);
    return pieces.map(({ text }) => ({ text, hiding: "deleted" }));
  }

  #aside(element: XmlElement, noun: string, scope: Scope): void {
    const contents = childrenOf(element).flatMap((member) => [...this.#contents(member, scope)]);
    const location =
      flatten(contents).some(({ text }) => text.trim() !== "") && this.#part.nextLocation(noun);
    if (location) for (const content of contents) this.#flow.add(content, location);
  }

  #shape(shape: XmlElement, scope: Scope, group?: XmlElement): void {
    if (shape.name === "g") {
      for (const member of childrenOf(shape).filter(isShape)) this.#shape(member, scope, group ?? shape);
      return;
    }
    const { styles } = this.#part;
    const style = styles.ofShape(shape, "graphic");
    const { wrap = "run-through", "run-through": layer } = styles.ofShape(group ?? shape, "graphic");
    const isFloating = group !== undefined || shape.attributes["anchor-type"] !== "as-char";
    const isLine = shape.name === "line";
    const fill = child(shape, "image") ? "unknown" : drawnFillOf(shape, style);
    if (isFloating && !scope.hiding)
      this.#flow.addShape({
        fill: isLine ? (parseColor(style["stroke-color"]) ?? BLACK) : fill,
        width: isLine ? Infinity : (pointsOf(shape.attributes.width) ?? 0),
        height:
          pointsOf(
            isLine
              ? style["stroke-width"]
              : (shape.attributes.height ?? child(shape, "text-box")?.attributes["min-height"]),
          ) ?? 0,
        isOverText: wrap === "run-through" && layer !== "background",
        hasOutline: shape.name === "frame" ? style.border !== "none" : hasOutline(style),
        text: plainLines(shape),
      });
    const behind = isFloating && scope.look.background ? "unknown" : scope.look.background;
    const look = { ...withText({}, styles.ofShape(shape, "text")), background: fill ?? behind };
    this.#aside(shape, "text box", {
      look,
      hiding: shape.attributes.display === "none" ? "hiddenShape" : scope.hiding,
    });
  }
}
