import type { OpenOptions } from "@redact-audit/core/model/backend";
import type { DocumentStores } from "@redact-audit/core/model/stores";
import type { Buffer as MupdfBuffer, PDFDocument } from "mupdf";
import type { Holdings } from "./holdings.ts";
import { entriesOf, get, KIND, kindOf, resolve, textOf, trailerOf } from "./objects.ts";
import { Survey } from "./survey.ts";
import { Versions } from "./version.ts";

function infoOf(document: PDFDocument): Record<string, string> {
  const entries = entriesOf(get(trailerOf(document), "Info"));
  const strings = entries.filter(([, value]) => kindOf(resolve(value)) === KIND.string);
  return Object.fromEntries(strings.map(([key, value]) => [key, textOf(value)]));
}

/** What the file holds beyond its pages. What cannot be read goes into `problems`. */
export function openStores(
  document: PDFDocument,
  file: MupdfBuffer,
  options: OpenOptions,
  problems: string[],
): Required<DocumentStores> & { close(): void } {
  const versions = new Versions(file, options);
  let surveyed: Holdings | undefined;
  const holdings = (): Holdings => {
    if (surveyed) return surveyed;
    surveyed = new Survey(document, options, versions).run();
    for (const problem of surveyed.problems) problems.push(problem);
    return surveyed;
  };
  return {
    metadata: async () => infoOf(document),
    texts: async () => holdings().texts,
    attachments: async () => holdings().attachments,
    remnants: async () => holdings().remnants,
    close: () => versions.close(),
  };
}
