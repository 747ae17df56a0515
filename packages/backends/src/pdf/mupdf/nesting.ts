import type { Limits } from "@redact-audit/core/model/limits";
import type { PDFObject } from "mupdf";
import { FormCosts, type FormReader } from "../syntax/form-costs.ts";

const isForm = (object: PDFObject): boolean => object.isStream() && object.get("Subtype").asName() === "Form";

function formsIn(resources: PDFObject): Map<string, PDFObject> {
  const forms = new Map<string, PDFObject>();
  if (resources.isNull()) return forms;
  resources.get("XObject").forEach((object, name) => {
    if (isForm(object)) forms.set(String(name), object);
  });
  return forms;
}

const READER: FormReader<PDFObject> = {
  idOf: (form) => form.asIndirect(),
  formsOf(form) {
    const resources = form.get("Resources");
    return resources.isNull() ? undefined : formsIn(resources);
  },
  contentOf(form) {
    const stream = form.readStream();
    const content = Buffer.from(stream.asUint8Array()).toString("latin1");
    stream.destroy();
    return content;
  },
};

/** mupdf cannot be stopped once it runs a page. */
export class Nesting {
  readonly #costs: FormCosts<PDFObject>;

  constructor(limits: Limits) {
    this.#costs = new FormCosts(READER, limits);
  }

  /** Throws if a form of this page is past a limit. */
  check(page: PDFObject): void {
    const forms = formsIn(page.getInheritable("Resources"));
    for (const form of forms.values()) this.#costs.check(form, forms);
  }
}
