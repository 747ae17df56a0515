import { pastLimit } from "@redact-audit/core/model/limits";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { FormCosts, type FormReader, type Forms } from "../../../syntax/form-costs.ts";
import { parser } from "../engine/engine.ts";
import { currentLimits, logProblem } from "../engine/mutex.ts";
import type { Dict, Stream } from "../engine/parser-types.ts";

function formsIn(resources: Dict): Forms<Stream> {
  const all = resources.get("XObject");
  if (!(all instanceof parser.Dict)) return new Map();
  return {
    size: all.size,
    get(name) {
      const object = all.get(name);
      const subtype = object instanceof parser.BaseStream && object.dict.get("Subtype");
      return subtype instanceof parser.Name && subtype.name === "Form" ? (object as Stream) : undefined;
    },
  };
}

const READER: FormReader<Stream> = {
  idOf: (form) => form.dict.objId ?? form,
  formsOf(form) {
    const resources = form.dict.get("Resources");
    return resources instanceof parser.Dict ? formsIn(resources) : undefined;
  },
  contentOf(form) {
    const content = Buffer.from(form.getBytes()).toString("latin1");
    form.reset();
    return content;
  },
};

/** Keeps the streams that one page runs within `formDepth` and `nestedForms`. Create it inside `withLock`. */
export class Nesting {
  readonly #limits = currentLimits();
  readonly #costs = new FormCosts(READER, this.#limits);
  #depth = 0;
  #runs = 0;
  #isPast = false;

  /** Counts ahead for a form that the page itself draws, since running up to the limit takes pdf.js a minute. */
  allows(form: Stream, resources: Dict): boolean {
    if (this.#depth !== 1) return true;
    try {
      this.#costs.check(form, formsIn(resources));
    } catch (error) {
      // Running the form meets any other damage, and reports it.
      if (!(error instanceof UnreadableError)) return true;
      logProblem({ code: error.code, reason: error.message });
      return false;
    }
    return true;
  }

  /** A pattern's cell and a Type 3 glyph count as forms here, since they can call each other just as well. */
  async within(run: () => Promise<void>): Promise<void> {
    if (this.#depth > 0 && !this.#mayNest()) return;
    this.#depth++;
    try {
      await run();
    } finally {
      this.#depth--;
    }
  }

  #mayNest(): boolean {
    const limits = this.#limits;
    this.#runs = this.#depth === 1 ? 1 : this.#runs + 1;
    const limit =
      this.#depth > limits.formDepth ? "formDepth" : this.#runs > limits.nestedForms && "nestedForms";
    if (limit) logProblem(pastLimit(limit, limits, "The nesting of its forms"));
    // Streams that each draw the next twice would take forever, even short of the limit. So all stop.
    this.#isPast ||= Boolean(limit);
    return !this.#isPast;
  }
}
