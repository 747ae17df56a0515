import { existsSync } from "node:fs";
import { createContext, Script } from "node:vm";
import type { SearchResult } from "@redact-audit/analysis/extract/match";
import { noPages } from "@redact-audit/analysis/extract/parts";
import type { Passage } from "@redact-audit/analysis/extract/passage";
import { searchPassage } from "@redact-audit/analysis/extract/search-passage";
import { selectPages } from "@redact-audit/core/config/page-ranges";
import { UsageError } from "@redact-audit/core/config/usage-error";
import type { Problem } from "@redact-audit/core/model/finding";
import { type Limits, pastLimit } from "@redact-audit/core/model/limits";
import type { Database } from "node-sqlite3-wasm";
import type { Settings } from "../config/settings.ts";
import { finderOf, type Query } from "../query/query.ts";
import { unpackBoxes } from "../query/stored-passage.ts";
import { type About, aboutOf, filesOf, type IndexedFile, openToRead, workFolderOf } from "./database.ts";

/** The full-text table knows runs of this many characters. */
const TRIGRAM = 3;
/** With more alternatives, it is quicker to search every passage. */
const MOST_ALTERNATIVES = 500;
const MILLISECONDS = 1000;

const CALL = new Script("work()");
const sandbox = createContext({});

/** No worker runs the pattern here, so a timer must stop one that never finishes. */
function withinLimits(limits: Limits, work: () => void): Problem[] {
  const name = limits.fileSeconds < limits.pageSeconds ? "fileSeconds" : "pageSeconds";
  try {
    sandbox.work = work;
    CALL.runInContext(sandbox, { timeout: Math.ceil(limits[name] * MILLISECONDS), breakOnSigint: true });
    return [];
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ERR_SCRIPT_EXECUTION_INTERRUPTED") process.emit("SIGINT", "SIGINT");
    if (code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    return [pastLimit(name, limits, "The time to match the pattern")];
  }
}

/** A full-text query for the passages with these keys, or undefined if any passage could match. */
function fullTextQuery(alternatives: readonly string[][]): string | undefined {
  const usable = alternatives.map((keys) => keys.filter((key) => [...key].length >= TRIGRAM));
  if (usable.length > MOST_ALTERNATIVES || usable.some((keys) => keys.length === 0)) return undefined;
  // A key has only letters and digits, so nothing in it can end the quotes.
  return usable.map((keys) => `(${keys.map((key) => `"${key}"`).join(" AND ")})`).join(" OR ");
}

/** One query over one index. */
export class IndexReader {
  readonly about: About;
  readonly files: IndexedFile[];
  readonly #database: Database;
  readonly #contents = new Map<number, { pageCount?: number; incomplete: string }>();
  /** The passages that could match, as a JSON list for each content. Undefined if all could. */
  readonly #candidates: Map<number, string> | undefined;

  constructor(name: string, keys: readonly string[][]) {
    if (!existsSync(name)) {
      const cause = existsSync(workFolderOf(name)) ? "has not been built to the end" : "does not exist";
      throw new UsageError(`--index: ${name} ${cause}. Run \`audit index\` with the files to search.`);
    }
    this.#database = openToRead(name);
    this.about = aboutOf(this.#database);
    this.files = filesOf(this.#database);
    for (const { id, pageCount, incomplete } of this.#database.all(
      "SELECT id, pageCount, incomplete FROM contents",
    ))
      this.#contents.set(Number(id), {
        pageCount: pageCount === null ? undefined : Number(pageCount),
        incomplete: String(incomplete),
      });
    const query = fullTextQuery(keys);
    if (query === undefined) return;
    const rows = this.#database.all(
      "SELECT content, json_group_array(id) AS ids FROM passages WHERE id IN (SELECT rowid FROM keys WHERE keys MATCH ?) GROUP BY content",
      query,
    );
    this.#candidates = new Map(rows.map(({ content, ids }) => [Number(content), String(ids)]));
  }

  search({ content }: IndexedFile, query: Query, { terms, reveal, limits }: Settings): SearchResult {
    const { pageCount, incomplete = "[]" } = this.#contents.get(content) ?? {};
    const pages = query.pages && pageCount ? new Set(selectPages(query.pages, pageCount)) : undefined;
    const isChosen = (page: number | undefined): boolean => !pages || page === undefined || pages.has(page);
    const result: SearchResult = {
      matches: [],
      incomplete: [
        ...(pages?.size === 0 ? [noPages(query.pages)] : []),
        ...(JSON.parse(incomplete) as Problem[]).filter(({ page }) => isChosen(page)),
      ],
    };
    const rows = this.#passagesOf(content);
    if (rows.length === 0) return result;
    const find = finderOf(query, terms);
    const options = { context: query.context, reveal: reveal && this.about.reveal };
    const stopped = withinLimits(limits, () => {
      for (const { json, boxes } of rows) {
        const passage: Passage = JSON.parse(String(json));
        // The texts outside the pages are searched whichever pages are chosen.
        const isOnPage = boxes !== null || passage.bbox !== undefined;
        if ((isOnPage && !isChosen(passage.page)) || find(passage.text).length === 0) continue;
        if (boxes instanceof Uint8Array) passage.boxes = unpackBoxes(boxes);
        for (const match of searchPassage(passage, find, options)) result.matches.push(match);
      }
    });
    result.incomplete.push(...stopped);
    return result;
  }

  close(): void {
    this.#database.close();
  }

  #passagesOf(content: number): ReturnType<Database["all"]> {
    const select = (where: string, value: string | number) =>
      this.#database.all(`SELECT json, boxes FROM passages WHERE ${where} ORDER BY id`, value);
    if (!this.#candidates) return select("content = ?", content);
    const ids = this.#candidates.get(content);
    return ids ? select("id IN (SELECT value FROM json_each(?))", ids) : [];
  }
}
