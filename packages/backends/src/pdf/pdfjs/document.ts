import type { BackendDocument, OpenOptions } from "@redact-audit/core/model/backend";
import { storesOf } from "../objects/index.ts";
import { readingWith } from "../objects/object-model.ts";
import { MISSING_PAGES } from "../syntax/reasons.ts";
import { WarningLog } from "./internals/engine/engine-warnings.ts";
import { withLock } from "./internals/engine/mutex.ts";
import { PdfFile } from "./internals/file/file.ts";
import { Objects } from "./internals/file/object-model.ts";
import { PdfjsVersions } from "./versions.ts";

export async function openDocument(given: Uint8Array, options: OpenOptions): Promise<BackendDocument> {
  // pdf.js takes the whole of an array's buffer for the file, and changes some samples in place.
  const bytes = new Uint8Array(given);
  const whole = new WarningLog(options.limits);
  const file = await withLock(whole, async () => new PdfFile(bytes, options.password));
  if (file.claimedPages > file.pages.length) whole.add(MISSING_PAGES);
  const versions = new PdfjsVersions(bytes, file, options);
  // The readers of the file's structure report damage themselves, with its location.
  const reading = <T>(work: () => T): Promise<T> =>
    withLock(new WarningLog(options.limits), async () => readingWith(new Objects(), work));
  return {
    ...storesOf({ document: file, versions, reading }, options, whole.problems),
    pageCount: file.pages.length,
    problems: whole.problems,
    page: versions.present().page,
    close: () => withLock(whole, () => file.document.cleanup()),
  };
}
