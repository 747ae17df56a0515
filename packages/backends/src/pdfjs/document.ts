import type { BackendDocument, OpenOptions } from "@redact-audit/core/model/backend";
import { storesOf } from "../stores/index.ts";
import { readingWith } from "../stores/objects.ts";
import { Complaints } from "./complaints.ts";
import { PdfFile } from "./file.ts";
import { Objects } from "./objects.ts";
import { inTurn } from "./turns.ts";
import { PdfjsVersions } from "./versions.ts";

const LOST_PAGES = "The page tree leads to fewer pages than it counts. Get the file again from its source.";

export async function openDocument(given: Uint8Array, options: OpenOptions): Promise<BackendDocument> {
  // pdf.js takes the whole of an array's buffer for the file, and changes some samples in place.
  const bytes = new Uint8Array(given);
  const whole = new Complaints(options.limits);
  const file = await inTurn(whole, async () => new PdfFile(bytes, options.password));
  if (file.claimedPages > file.pages.length) whole.add(LOST_PAGES);
  const versions = new PdfjsVersions(bytes, file, options);
  // The readers of the file's structure tell of damage themselves, with its place.
  const reading = <T>(work: () => T): Promise<T> =>
    inTurn(new Complaints(options.limits), async () => readingWith(new Objects(), work));
  return {
    ...storesOf({ document: file, versions, reading }, options, whole.problems),
    pageCount: file.pages.length,
    problems: whole.problems,
    page: versions.present().page,
    close: () => inTurn(whole, () => file.document.cleanup()),
  };
}
