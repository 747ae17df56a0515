// mupdf ignores visibility expressions, and gets three of the four membership policies wrong.
import type { PDFDocument, PDFObject } from "mupdf";

/** The entries through which a page reaches content that can be optional. */
const KEYS = new Set("Resources Properties XObject Pattern ExtGState SMask G Annots AP N OC".split(" "));
/** These hold objects under names of the file's own. */
const LISTS = new Set(["Properties", "XObject", "Pattern", "ExtGState", "N"]);
/** Expressions are a few levels deep, unless they loop. */
const MAX_DEPTH = 10;

function itemsOf(object: PDFObject): PDFObject[] {
  if (!object.isArray()) return object.isNull() ? [] : [object];
  return Array.from({ length: object.length }, (_, index) => object.get(index));
}

/** Replaces each membership dictionary's rule with its result, which mupdf cannot get wrong. */
class Memberships {
  /** The number of a group that is always off, once something belongs to it. */
  groupOff: number | undefined;
  readonly #document: PDFDocument;
  readonly #seen = new Set<number>();
  readonly #states = new Map<number, boolean>();

  constructor(document: PDFDocument) {
    this.#document = document;
    const properties = document.getTrailer().get("Root", "OCProperties");
    const set = (groups: PDFObject, isOn: boolean): void => {
      for (const group of itemsOf(groups)) this.#states.set(group.asIndirect(), isOn);
    };
    set(properties.get("OCGs"), properties.get("D", "BaseState").asName() !== "OFF");
    set(properties.get("D", "ON"), true);
    set(properties.get("D", "OFF"), false);
  }

  settle(page: PDFObject): void {
    const pending: [PDFObject, string][] = [
      [page.getInheritable("Resources"), "Resources"],
      [page.get("Annots"), "Annots"],
    ];
    for (const [object, key] of pending) {
      if (object.isNull() || this.#seen.has(object.asIndirect())) continue;
      if (object.isIndirect()) this.#seen.add(object.asIndirect());
      if (object.isDictionary() && object.get("Type").asName() === "OCMD") this.#replace(object);
      const isList = object.isArray() || (LISTS.has(key) && !object.isStream());
      object.forEach((child, name) => {
        if (isList || KEYS.has(String(name))) pending.push([child, isList ? "" : String(name)]);
      });
    }
  }

  #replace(membership: PDFObject): void {
    if (this.#isVisible(membership)) {
      membership.delete("Type");
      return;
    }
    this.groupOff ??= this.#document
      .addObject({ Type: "OCG", Usage: { View: { ViewState: "OFF" } } })
      .asIndirect();
    membership.delete("VE");
    membership.delete("P");
    membership.put("OCGs", this.#document.newIndirect(this.groupOff));
  }

  /** `layer` is a group, a membership dictionary, or null for content that is in neither. */
  shows(layer: PDFObject): boolean {
    if (!layer.isDictionary()) return true;
    return layer.get("Type").asName() === "OCMD" ? this.#isVisible(layer) : this.#evaluate(layer, 0);
  }

  #isVisible(membership: PDFObject): boolean {
    const expression = membership.get("VE");
    if (expression.isArray() && expression.length > 1) return this.#evaluate(expression, 0);
    const groups = itemsOf(membership.get("OCGs")).filter((group) => group.isDictionary());
    const states = groups.map((group) => this.#evaluate(group, 0));
    const policy = membership.get("P").asName();
    if (states.length === 0) return true;
    if (policy === "AllOn") return !states.includes(false);
    if (policy === "AllOff") return !states.includes(true);
    return states.includes(policy !== "AnyOff");
  }

  #evaluate(term: PDFObject, depth: number): boolean {
    if (depth > MAX_DEPTH || term.isNull()) return true;
    if (!term.isArray())
      return (
        this.#states.get(term.asIndirect()) !== false &&
        term.get("Usage", "View", "ViewState").asName() !== "OFF"
      );
    const [operator, ...operands] = itemsOf(term);
    const values = operands.map((operand) => this.#evaluate(operand, depth + 1));
    if (operator?.asName() === "Not") return values[0] !== true;
    return operator?.asName() === "Or" ? values.includes(true) : !values.includes(false);
  }
}

/** Makes a test of whether a viewer shows optional content when it opens the file. */
export function layerVisibility(document: PDFDocument): (layer: PDFObject) => boolean {
  const memberships = new Memberships(document);
  return (layer) => memberships.shows(layer);
}

const known = new WeakMap<PDFDocument, Memberships>();

/** Makes mupdf show of a page what the PDF standard says. It returns the groups that it added, which are off. */
export function settleMemberships(document: PDFDocument, page: PDFObject): number[] {
  if (document.countLayers() === 0) return [];
  const memberships = known.get(document) ?? new Memberships(document);
  known.set(document, memberships);
  memberships.settle(page);
  return memberships.groupOff ? [memberships.groupOff] : [];
}
