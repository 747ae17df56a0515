import { UsageError } from "@redact-audit/core/config/usage-error";
import { counted } from "@redact-audit/core/text/printable";
import type { Setup } from "../config/setup.ts";
import type { Input } from "../inputs/input.ts";
import type { Query } from "../query/query.ts";
import type { SearchedFile } from "../search/search-corpus.ts";
import { isDatabaseError } from "./database.ts";
import { IndexReader } from "./index-reader.ts";
import { hashOf, listDocuments, stampOf, withoutExclude } from "./listing.ts";

export interface IndexSearch {
  /** The index's path. */
  name: string;
  /** The keys that a text needs for the query to match, as `keysOfPattern` gives them. */
  keys: readonly string[][];
  /** Only these files. The default is all that the index covers. */
  inputs?: Iterable<Input>;
  /** Takes what the index lacks as a whole. */
  onNotice(notice: string): void;
}

const CHANGED = {
  code: "stale-index",
  reason:
    "The index is stale: this file has changed, and only its earlier text was searched. Run `audit index` again.",
};
const NOT_INDEXED = {
  code: "not-indexed",
  reason: "The index is stale: this file is not in it, and was not searched. Run `audit index` to add it.",
};
const VISIBLE_ONLY =
  "The index holds only visible text, so concealed text and residue were not searched. To search them, build it with --reveal, or search without --index.";
/** How many missing files a notice names. */
const NAMED = 3;

async function* searchFiles(reader: IndexReader, search: IndexSearch, query: Query, setup: Setup) {
  const { about, files } = reader;
  for (const notice of about.reveal ? about.notices : [VISIBLE_ONLY]) search.onNotice(notice);
  const indexed = new Map(files.map((entry) => [entry.file, entry]));
  const known = new Set([...indexed.keys(), ...about.excluded]);
  const newDocuments = (): Input[] =>
    listDocuments(about.inputs, withoutExclude(setup)).documents.filter(({ file = "" }) => !known.has(file));
  const { settings } = await setup.corpusOf();
  const missing: string[] = [];
  for (const { file = "", path } of search.inputs ?? [...files, ...newDocuments()]) {
    const entry = indexed.get(file);
    if (!entry) {
      yield { path, matches: [], incomplete: [NOT_INDEXED] };
      continue;
    }
    const result = reader.search(entry, { ...query, pages: settings.pages }, settings);
    const stamp = stampOf(file);
    if (stamp === "") missing.push(entry.path);
    else if (stamp !== entry.stamp && (await hashOf(file)) !== entry.sha256) result.incomplete.push(CHANGED);
    yield { path: entry.path, ...result };
  }
  if (missing.length === 0) return;
  const names = missing.slice(0, NAMED).join(", ") + (missing.length > NAMED ? " and others" : "");
  search.onNotice(
    `The index is stale: it has the text of ${counted(missing.length, "file")} that can no longer be found (${names}). Run \`audit index\` again.`,
  );
}

/** Searches an index, and yields each file's result as a search of the files themselves would. */
export async function* searchIndex(
  search: IndexSearch,
  query: Query,
  setup: Setup,
): AsyncGenerator<SearchedFile> {
  let reader: IndexReader | undefined;
  try {
    reader = new IndexReader(search.name, search.keys);
    yield* searchFiles(reader, search, query, setup);
  } catch (error) {
    if (!isDatabaseError(error)) throw error;
    throw new UsageError(`--index: ${search.name} is damaged. Build it again with \`audit index\`.`);
  } finally {
    reader?.close();
  }
}
