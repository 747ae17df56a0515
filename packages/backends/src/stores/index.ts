import type { OpenOptions } from "@redact-audit/core/model/backend";
import type { DocumentStores } from "@redact-audit/core/model/stores";
import type { Holdings } from "./holdings.ts";
import { entriesOf, get, KIND, kindOf, type ObjectFile, resolve, textOf, trailerOf } from "./objects.ts";
import { Survey } from "./survey.ts";
import type { Versions } from "./version.ts";

/** A file that is open in an engine. */
export interface StoreSource {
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
  problems: string[],
): Required<DocumentStores> {
  let surveyed: Promise<Holdings> | undefined;
  const holdings = (): Promise<Holdings> => {
    surveyed ??= reading(() => {
      const found = new Survey(document, options, versions).run();
      for (const problem of found.problems) problems.push(problem);
      return found;
    });
    return surveyed;
  };
  return {
    metadata: () => reading(() => infoOf(document)),
    texts: async () => (await holdings()).texts,
    attachments: async () => (await holdings()).attachments,
    remnants: async () => (await holdings()).remnants,
  };
}
