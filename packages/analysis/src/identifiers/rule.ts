/** A stretch of text that has an identifier's shape. Its dashes, spaces and digits are ASCII's. */
export interface IdentifierCandidate {
  readonly text: string;
  /** Its digits alone. */
  readonly digits: string;
  /** The few words on each side of it. */
  readonly before: string;
  readonly after: string;
  /** It and the paragraphs or rows near it. */
  readonly around: string;
  /** Whether words that match `label` introduce it: in its sentence, beside it, over it, or as its field's name. */
  isLabeled(label: RegExp): boolean;
  /** The same as `isLabeled`. */
  isLabelled(label: RegExp): boolean;
  /** Whether it is not part of a longer code, and nothing calls it an order, a docket or the like. */
  standsAlone(): boolean;
}

/** How to find one kind of identifier. */
export interface IdentifierRule {
  kind: string;
  /** Its shapes. It must have the `g` flag. */
  pattern: RegExp;
  /** Whether a candidate is one. A number says that only so many of its first characters are. */
  accept(candidate: IdentifierCandidate): boolean | number;
}

export interface Identifier {
  kind: string;
  /** As the text has it, from `start` up to `end`. */
  text: string;
  start: number;
  end: number;
}

export interface IdentifierOptions {
  /** What to look for. Of two that overlap, the earlier kind wins. The default is IBAN, card and SSN. */
  kinds?: readonly ("iban" | "card" | "ssn" | "itin" | IdentifierRule)[];
  /** What the whole text is called, such as a form field's name. */
  label?: string;
  /** The words that stand beside or over a range of the text, where the text's order does not show them. */
  labelApart?(start: number, end: number): string;
}
