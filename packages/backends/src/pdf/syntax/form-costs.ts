import { type Limits, pastLimit } from "@redact-audit/core/model/limits";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { namesGivenTo } from "./content-syntax.ts";

interface Cost {
  depth: number;
  /** How many forms are run in all, this one too. */
  runs: number;
}

const NOTHING: Cost = { depth: 0, runs: 0 };

/** The forms among some resources, by name. `size` is 0 only if there are none. */
export type Forms<Form> = { size: number; get(name: string): Form | undefined };

/** How an engine's forms are read. */
export interface FormReader<Form> {
  /** The same for a form each time that it is fetched. */
  idOf(form: Form): unknown;
  /** Undefined for a form without resources. */
  formsOf(form: Form): Forms<Form> | undefined;
  /** With a character for each byte. */
  contentOf(form: Form): string;
}

/** Ten forms that each call the next ten times make a page of ten billion. So they are counted before they run. */
export class FormCosts<Form> {
  readonly #reader: FormReader<Form>;
  readonly #limits: Limits;
  readonly #costs = new Map<unknown, Cost>();

  constructor(reader: FormReader<Form>, limits: Limits) {
    this.#reader = reader;
    this.#limits = limits;
  }

  /** Throws an `UnreadableError` if a form that a page draws is past a limit. `forms` are the page's. */
  check(form: Form, forms: Forms<Form>): void {
    this.#costOf(form, forms, 1);
  }

  /** A form without resources of its own uses its caller's. */
  #costOf(form: Form, inherited: Forms<Form>, level: number): Cost {
    const id = this.#reader.idOf(form);
    const known = this.#costs.get(id);
    if (known) return this.#allow(known, level);
    this.#allow({ depth: 1, runs: 1 }, level);
    // No engine enters a form from within itself.
    this.#costs.set(id, NOTHING);
    const forms = this.#reader.formsOf(form) ?? inherited;
    const cost = { depth: 1, runs: 1 };
    try {
      for (const name of forms.size > 0 ? this.#namesCalledBy(form) : []) {
        const called = forms.get(name);
        const inner = called ? this.#costOf(called, forms, level + 1) : NOTHING;
        cost.depth = Math.max(cost.depth, inner.depth + 1);
        cost.runs += inner.runs;
      }
    } finally {
      this.#costs.delete(id);
    }
    this.#costs.set(id, cost);
    return this.#allow(cost, level);
  }

  #namesCalledBy(form: Form): string[] {
    try {
      return namesGivenTo(this.#reader.contentOf(form), "Do");
    } catch {
      // Running the form meets the same damage, and reports it.
      return [];
    }
  }

  #allow(cost: Cost, level: number): Cost {
    const limits = this.#limits;
    if (level - 1 + cost.depth > limits.formDepth)
      throw new UnreadableError(pastLimit("formDepth", limits, "The nesting of its forms"));
    if (cost.runs > limits.nestedForms)
      throw new UnreadableError(pastLimit("nestedForms", limits, "The nesting of its forms"));
    return cost;
  }
}
