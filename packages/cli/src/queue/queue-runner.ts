import type { FileResult } from "@redact-audit/core/model/report";
import type { Settings } from "../config/settings.ts";
import type { Input } from "../inputs/input.ts";
import type { Cache } from "../run/cache.ts";
import type { Runner } from "../run/runner.ts";
import { warn } from "../terminal/streams.ts";
import { Hasher } from "./hasher.ts";
import { portableDigest } from "./identity.ts";
import type { Task } from "./protocol.ts";
import { holdsSecret, KEY_VARIABLE, keyOf, sealUrl } from "./sealed-url.ts";
import type { Session } from "./session.ts";

/** One file may take this many times as long as most before any worker runs out of others. */
const FILES_A_SLOT = 1000;
/** However large the fleet, the submitter's memory stops here. */
const WIDEST_WINDOW = 250_000;

/** What the submitter does for itself. */
export interface Here {
  /** Audits what cannot be handed to a worker without putting a document or a secret in Redis. */
  runner: Runner;
  cache?: Cache;
}

/** Audits files on the workers of a queue. */
export class QueueRunner implements Runner {
  /** How many files have their results. */
  done = 0;
  readonly #run: string;
  readonly #session: Session;
  readonly #here: Here;
  readonly #key: Buffer | undefined;
  readonly #hasher = new Hasher();
  readonly #corpora = new WeakMap<Settings, Promise<Omit<Task, "source">>>();
  #toldOfKey = false;

  constructor(run: string, session: Session, here: Here) {
    this.#run = run;
    this.#session = session;
    this.#here = here;
    this.#key = keyOf(run);
  }

  get window(): number {
    return Math.min(Math.max(this.#session.fleet.slots, 1) * FILES_A_SLOT, WIDEST_WINDOW);
  }

  get partlyDone(): number {
    return this.#session.unfetched;
  }

  async audit(input: Input, settings: Settings): Promise<FileResult> {
    const result = await this.#resultOf(input, settings);
    this.done++;
    return result;
  }

  async #resultOf(input: Input, settings: Settings): Promise<FileResult> {
    const { path, file } = input;
    const { exchange } = this.#session;
    const { runner, cache } = this.#here;
    const known = (file === undefined ? undefined : await cache?.get(file, settings)) ?? exchange.unchecked;
    if (known) return { path, ...known };
    const source = await this.#sourceOf(input, settings);
    if (!source) return runner.audit(input, settings);
    const result = { path, ...(await exchange.resultOf({ source, ...(await this.#corpusOf(settings)) })) };
    await cache?.set(result, settings);
    return result;
  }

  async #sourceOf(input: Input, { limits }: Settings): Promise<Task["source"] | undefined> {
    if (input.file !== undefined) {
      const sha256 = await this.#hasher.sha256(input.file, limits);
      return sha256 ? { file: input.file, sha256 } : undefined;
    }
    const { url } = input;
    if (url === undefined) return undefined;
    if (!holdsSecret(url)) return { url };
    if (this.#key) return { sealedUrl: sealUrl(url, this.#key) };
    if (!this.#toldOfKey) {
      warn(
        `URLs with credentials or a query are audited here, to keep them out of Redis. To hand them out encrypted, set ${KEY_VARIABLE} here and on the workers.`,
      );
    }
    this.#toldOfKey = true;
    return undefined;
  }

  #corpusOf(settings: Settings): Promise<Omit<Task, "source">> {
    const corpus =
      this.#corpora.get(settings) ??
      portableDigest(settings, this.#run).then((digest) => ({
        settings: digest,
        lists: settings.terms.map(({ name }) => name),
      }));
    this.#corpora.set(settings, corpus);
    return corpus;
  }
}
