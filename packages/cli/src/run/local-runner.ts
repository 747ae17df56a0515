import { type FileResult, UnreadableError } from "@redact-audit/core/plugin";
import type { Settings } from "../config/settings.ts";
import type { Input } from "../inputs/input.ts";
import type { Pool } from "../pool/pool.ts";
import type { Source } from "../pool/protocol.ts";
import type { Cache } from "./cache.ts";
import { FileAudit } from "./file-audit.ts";
import { unreadResult } from "./file-result.ts";
import type { Runner } from "./runner.ts";

/** Enough files for each worker that the others stay busy while one is slow. */
const FILES_A_WORKER = 128;

/** Audits files in a pool of workers on this machine. */
export class LocalRunner implements Runner {
  readonly window: number;
  readonly #pool: Pool;
  readonly #cache: Cache | undefined;
  readonly #audits = new Set<FileAudit>();
  /** Downloads are held in memory, so they take turns: one a worker, and one on its way. */
  readonly #turns: Promise<unknown>[];

  constructor(pool: Pool, cache?: Cache) {
    this.#pool = pool;
    this.#cache = cache;
    this.window = pool.size * FILES_A_WORKER;
    this.#turns = Array.from({ length: pool.size + 1 }, () => Promise.resolve());
  }

  /** How many files' worth of work is done in the files that are still running. */
  get partlyDone(): number {
    return [...this.#audits].reduce((sum, audit) => sum + audit.progress, 0);
  }

  audit(input: Input, settings: Settings): Promise<FileResult> {
    if (input.file !== undefined) return this.#auditSource(input.path, input.file, settings);
    const start = async (): Promise<FileResult> => {
      try {
        return await this.#auditSource(input.path, await input.read(settings.limits), settings);
      } catch (error) {
        if (error instanceof UnreadableError) return unreadResult(input.path, error.message);
        throw error;
      }
    };
    const result = Promise.resolve(this.#turns.shift()).then(start, start);
    this.#turns.push(result);
    return result;
  }

  async #auditSource(path: string, source: Source, settings: Settings): Promise<FileResult> {
    const known = await this.#cache?.get(source, settings);
    if (known) return { path, ...known };
    const audit = new FileAudit(this.#pool, source, settings);
    this.#audits.add(audit);
    const result = await audit.run(path).finally(() => this.#audits.delete(audit));
    await this.#cache?.set(result, settings);
    return result;
  }
}
