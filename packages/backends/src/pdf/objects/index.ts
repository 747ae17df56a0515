import type { BackendDocument, DocumentStores, OpenOptions } from "@redact-audit/core/model/backend";
import { entriesOf, get, KIND, kindOf, type ObjectFile, resolve, textOf, trailerOf } from "./object-model.ts";
import { ObjectSearch } from "./object-search.ts";
import type { StoredContent } from "./stored-content.ts";
import type { Versions } from "./version.ts";

/** A file that is open in an engine. */
interface StoreSource {
  document: ObjectFile;
  versions: Versions;
  /** Runs `work` within `readingWith`, on the engine's own model. */
  reading<T>(work: () => T): Promise<T>;
}

function infoOf(document: ObjectFile): Record<string, string> {
  const entries = entriesOf(get(trailerOf(document), "Info"));
  const strings = entries.filter(([, value]) => kindOf(resolve(value)) === KIND.string);
  return Object.fromEntries(strings.map(([key, value]) => [key, textOf(value)]));
}

/** What the file holds beyond its pages. What cannot be read goes into `problems`. */
export function storesOf(
  { document, versions, reading }: StoreSource,
  options: OpenOptions,
  problems: BackendDocument["problems"],
): Required<DocumentStores> {
  let searched: Promise<StoredContent> | undefined;
  const stored = (): Promise<StoredContent> => {
    searched ??= reading(() => {
      const found = new ObjectSearch(document, options, versions).run();
      for (const problem of found.problems) problems.push(problem);
      return found;
    });
    return searched;
  };
  return {
    metadata: () => reading(() => infoOf(document)),
    texts: async () => (await stored()).texts,
    attachments: async () => (await stored()).attachments,
    subsetFonts: async () => (await stored()).subsetFonts,
    unread: async () => (await stored()).unread,
    remnants: async () => (await stored()).remnants,
  };
}
