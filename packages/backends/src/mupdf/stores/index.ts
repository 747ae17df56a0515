import type { OpenOptions } from "@redact-audit/core/model/backend";
import type { DocumentStores } from "@redact-audit/core/model/stores";
import type { Buffer as MupdfBuffer, PDFDocument } from "mupdf";
import { storesOf } from "../../stores/index.ts";
import { readingWith } from "../../stores/objects.ts";
import { objects } from "./objects.ts";
import { MupdfVersions } from "./version.ts";

/** What the file holds beyond its pages. What cannot be read goes into `problems`. */
export function openStores(
  document: PDFDocument,
  file: MupdfBuffer,
  options: OpenOptions,
  problems: string[],
): Required<DocumentStores> & { close(): void } {
  const versions = new MupdfVersions(file, options);
  const reading = async <T>(work: () => T): Promise<T> => readingWith(objects, work);
  return { ...storesOf({ document, versions, reading }, options, problems), close: () => versions.close() };
}
