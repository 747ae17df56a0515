import { type Limits, pastLimit } from "@redact-audit/core/model/limits";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import type { PDFObject } from "mupdf";

interface Cost {
  depth: number;
  /** How many forms are run in all, this one too. */
  runs: number;
}

const NOTHING: Cost = { depth: 0, runs: 0 };

const isForm = (object: PDFObject): boolean => object.isStream() && object.get("Subtype").asName() === "Form";

function formsIn(resources: PDFObject): Map<string, PDFObject> {
  const forms = new Map<string, PDFObject>();
  if (resources.isNull()) return forms;
  resources.get("XObject").forEach((object, name) => {
    if (isForm(object)) forms.set(String(name), object);
  });
  return forms;
}

function namesCalledBy(form: PDFObject): string[] {
  try {
    const stream = form.readStream();
    const content = Buffer.from(stream.asUint8Array()).toString("latin1");
    stream.destroy();
    return Array.from(content.matchAll(/\/([^\s/]{1,127})\s+Do\b/g), ([, name]) =>
      name.replace(/#([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16))),
    );
  } catch {
    // Running the form meets the same damage, and reports it.
    return [];
  }
}

/** Ten forms that each call the next ten times make a page of ten billion. mupdf cannot be stopped once it runs. */
export class Nesting {
  readonly #limits: Limits;
  readonly #costs = new Map<number, Cost>();

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  /** Throws if a form of this page is past a limit. */
  check(page: PDFObject): void {
    const forms = formsIn(page.getInheritable("Resources"));
    for (const form of forms.values()) this.#costOf(form, forms, 1);
  }

  /** A form without resources of its own uses its caller's. */
  #costOf(form: PDFObject, inherited: Map<string, PDFObject>, level: number): Cost {
    const number = form.asIndirect();
    const known = this.#costs.get(number);
    if (known) return this.#allow(known, level);
    this.#allow({ depth: 1, runs: 1 }, level);
    // mupdf does not enter a form from within itself.
    this.#costs.set(number, NOTHING);
    const resources = form.get("Resources");
    const forms = resources.isNull() ? inherited : formsIn(resources);
    const cost = { depth: 1, runs: 1 };
    try {
      for (const name of forms.size > 0 ? namesCalledBy(form) : []) {
        const called = forms.get(name);
        const inner = called ? this.#costOf(called, forms, level + 1) : NOTHING;
        cost.depth = Math.max(cost.depth, inner.depth + 1);
        cost.runs += inner.runs;
      }
    } finally {
      this.#costs.delete(number);
    }
    this.#costs.set(number, cost);
    return this.#allow(cost, level);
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
