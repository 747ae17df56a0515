import { type FileResult, UnreadableError } from "@redact-audit/analysis/plugin";
import { failureOf } from "@redact-audit/core/audit/mask";
import type { Settings } from "../config/settings.ts";
import type { Input } from "../inputs/input.ts";
import type { Pool } from "../pool/pool.ts";
import type { Source } from "../pool/protocol.ts";
import type { Cache } from "./cache.ts";
import { FileAudit } from "./file-audit.ts";
import { pagesChecked, unreadResult, withVerdict } from "./file-result.ts";
import { watchFile } from "./file-watch.ts";
import type { Runner } from "./runner.ts";

/** Enough files for each worker that the others stay busy while one is slow. */
const FILES_PER_WORKER = 128;
const MOST_ATTEMPTS = 2;
const KEPT_CHANGING = {
  code: "file-changed",
  reason: "The file kept changing during its audit. Run it again when nothing is writing to the file.",
};

/** Audits files in a pool of workers on this machine. */
export class LocalRunner implements Runner {
  readonly window: number;
  done = 0;
  #pagesOfResults = 0;
  readonly #pool: Pool;
  readonly #cache: Cache | undefined;
  readonly #audits = new Set<FileAudit>();
  /** Downloads are held in memory, so they are limited to one per worker, plus one in progress. */
  readonly #downloads: Promise<unknown>[];

  constructor(pool: Pool, cache?: Cache) {
    this.#pool = pool;
    this.#cache = cache;
    this.window = pool.size * FILES_PER_WORKER;
    this.#downloads = Array.from({ length: pool.size + 1 }, () => Promise.resolve());
  }

  get partlyDone(): number {
    return [...this.#audits].reduce((sum, audit) => sum + audit.progress, 0);
  }

  get pagesDone(): number {
    return [...this.#audits].reduce((sum, audit) => sum + audit.pages.done, this.#pagesOfResults);
  }

  async audit(input: Input, settings: Settings): Promise<FileResult> {
    const result = await this.#resultOf(input, settings);
    this.done++;
    this.#pagesOfResults += pagesChecked(result);
    return result;
  }

  #resultOf(input: Input, settings: Settings): Promise<FileResult> {
    if (input.file !== undefined) return this.#auditSource(input.path, input.file, settings);
    const start = async (): Promise<FileResult> => {
      try {
        return await this.#auditSource(input.path, await input.read(settings.limits), settings);
      } catch (error) {
        if (error instanceof UnreadableError) return unreadResult(input.path, failureOf(error, false));
        throw error;
      }
    };
    const result = Promise.resolve(this.#downloads.shift()).then(start, start);
    this.#downloads.push(result);
    return result;
  }

  async #auditSource(path: string, source: Source, settings: Settings): Promise<FileResult> {
    const known = await this.#cache?.get(source, settings);
    if (known) return { path, ...known };
    const result = await this.#auditLatest(path, source, settings);
    await this.#cache?.set(result, settings);
    return result;
  }

  /** A verdict on a file's earlier content says nothing of the file that will be released. */
  async #auditLatest(path: string, source: Source, settings: Settings): Promise<FileResult> {
    for (let attempt = 1; ; attempt++) {
      const stillHas = typeof source === "string" ? watchFile(source, settings.limits) : undefined;
      const audit = new FileAudit(this.#pool, source, settings);
      this.#audits.add(audit);
      const result = await audit.run(path).finally(() => this.#audits.delete(audit));
      if (!stillHas || !result.sha256 || (await stillHas(result.sha256))) return result;
      if (attempt < MOST_ATTEMPTS) continue;
      const others = result.incomplete.filter(({ code }) => code !== KEPT_CHANGING.code);
      return withVerdict({ ...result, incomplete: [...others, KEPT_CHANGING] });
    }
  }
}
