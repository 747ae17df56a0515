import { namesOtherThing } from "./other-labels.ts";
import type { IdentifierCandidate, IdentifierOptions } from "./rule.ts";

/** In characters: a long label and a clause. */
const BEFORE = 100;
const AFTER = 12;
/** Some twenty rows of a table. */
const AROUND = 1500;

/** What may come between a label and its number: a remark in brackets, or pleading paper's line number. */
const ASIDES = /\([^()]*\)|\n\d{1,2}(?=[\t ])/g;
const BARE_LINK = /^(?:[\s:=#.,_|/"“”'’()[\]-]|\b(?:numbers?|num|nbr|no|is|was|of|on|as)\b)*$/i;
/** "…of the debtor's wife is". */
const CLAUSE_LINK = /^,?(?:[ \n][a-z'’]+,?){1,6}?(?:[ \n](?:is|was|as|being|reads):?|:)[ \n]+["“]?$/i;
const NAMES_ANOTHER = /\b(?:and|number|no|account|phone|zip|id|code|case|date)\b/i;
/** A heading may go on to say whose it is, or what else will do. "SSN mismatches" heads something else. */
const HEADING_GOES_ON = /^\s*(?:[/,:(]|(?:of|or|for|if|and|spouse)\b|\d\W*$)/i;

/** A letter or digit joins on, or a code or a decimal does. A dash after a word of prose does not. */
const JOINED_BEFORE = /(?:[A-Za-z\d$€£%=+]|\d[.,/]|(?<![a-z]{3})(?<=[A-Za-z\d])-)$/;
const JOINED_AFTER = /^(?:[A-Za-z\d%@]|[.,/]\d|-(?![a-z]{3})[A-Za-z\d])/;
/** A web address, which may go on in the next line. */
const IN_ADDRESS = /(?::\/\/|\bwww\.)\S*(?:\n\S*\/)?$/;

/** Fields are called `txtSSN1` or `date_of_birth`. */
const wordsOfName = (name: string): string =>
  name.replace(/_|(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|(?<=[A-Za-z])(?=\d)/g, " ");

/** What follows each place where `label` stands in `words`. */
function tailsOf(words: string, label: RegExp): string[] {
  if (words.search(label) < 0) return [];
  const everywhere = label.global ? label : new RegExp(label, `${label.flags}g`);
  return Array.from(words.matchAll(everywhere), (match) =>
    words.slice(match.index + match[0].length).replace(ASIDES, ""),
  );
}

export class Candidate implements IdentifierCandidate {
  readonly text: string;
  readonly #whole: string;
  readonly #start: number;
  readonly #options: IdentifierOptions;
  #apart?: string;

  constructor(whole: string, start: number, text: string, options: IdentifierOptions) {
    this.#whole = whole;
    this.text = text;
    this.#start = start;
    this.#options = options;
  }

  get digits(): string {
    return this.text.replace(/\D/g, "");
  }

  get before(): string {
    return this.#whole.slice(Math.max(0, this.#start - BEFORE), this.#start);
  }

  get after(): string {
    const end = this.#start + this.text.length;
    return this.#whole.slice(end, end + AFTER);
  }

  get around(): string {
    return this.#whole.slice(Math.max(0, this.#start - AROUND), this.#start + AROUND);
  }

  isLabeled(label: RegExp): boolean {
    const leadsHere = (tail: string): boolean =>
      BARE_LINK.test(tail) || (CLAUSE_LINK.test(tail) && !NAMES_ANOTHER.test(tail));
    return (
      tailsOf(this.before, label).some(leadsHere) ||
      this.#name().search(label) >= 0 ||
      tailsOf(this.#labelApart(), label).some((tail) => BARE_LINK.test(tail) || HEADING_GOES_ON.test(tail))
    );
  }

  isLabelled(label: RegExp): boolean {
    return this.isLabeled(label);
  }

  standsAlone(): boolean {
    const { before } = this;
    // A comma joins the thousands or decimals of a figure. Beside a number in groups it separates a record's fields.
    const apart = (side: string): string => (/\D/.test(this.text) ? side.replaceAll(",", " ") : side);
    if (JOINED_BEFORE.test(apart(before)) || JOINED_AFTER.test(apart(this.after)) || IN_ADDRESS.test(before))
      return false;
    return !namesOtherThing(before) && !namesOtherThing(this.#name()) && !namesOtherThing(this.#labelApart());
  }

  #name(): string {
    return wordsOfName(this.#options.label ?? "");
  }

  #labelApart(): string {
    this.#apart ??= this.#options.labelApart?.(this.#start, this.#start + this.text.length) ?? "";
    return this.#apart;
  }
}
