import type { FileResult } from "@redact-audit/core/model/report";
import type { Settings } from "../config/settings.ts";
import { Hasher } from "../inputs/hasher.ts";
import type { Input } from "../inputs/input.ts";
import type { Cache } from "../run/cache.ts";
import { pagesChecked } from "../run/file-result.ts";
import type { Runner } from "../run/runner.ts";
import { portableDigest } from "./identity.ts";
import type { Task } from "./protocol.ts";
import { holdsSecret, KEY_VARIABLE, keyOf, sealUrl } from "./sealed-url.ts";
import type { Session } from "./session.ts";

/** One file may take this many times as long as most before any worker runs out of others. */
const FILES_PER_SLOT = 1000;
/** Limits the submitter's memory, however many workers there are. */
const MAX_WINDOW = 250_000;

/** What the submitter does for itself. */
export interface LocalResources {
  /** Audits what cannot be handed to a worker without putting a document or a secret in Redis. */
  runner: Runner;
  cache?: Cache;
}

/** Audits files on the workers of a queue. */
export class QueueRunner implements Runner {
  done = 0;
  pagesDone = 0;
  readonly #run: string;
  readonly #session: Session;
  readonly #local: LocalResources;
  readonly #key: Buffer | undefined;
  readonly #hasher = new Hasher();
  readonly #corpora = new WeakMap<Settings, Promise<Omit<Task, "source">>>();
  #warnedAboutKey = false;

  constructor(run: string, session: Session, local: LocalResources) {
    this.#run = run;
    this.#session = session;
    this.#local = local;
    this.#key = keyOf(run);
  }

  get window(): number {
    return Math.min(Math.max(this.#session.fleet.slots, 1) * FILES_PER_SLOT, MAX_WINDOW);
  }

  get partlyDone(): number {
    return this.#session.unfetched;
  }

  async audit(input: Input, settings: Settings): Promise<FileResult> {
    const result = await this.#resultOf(input, settings);
    this.done++;
    this.pagesDone += pagesChecked(result);
    return result;
  }

  async #resultOf(input: Input, settings: Settings): Promise<FileResult> {
    const { path, file } = input;
    const { broker } = this.#session;
    const { runner, cache } = this.#local;
    const known = (file === undefined ? undefined : await cache?.get(file, settings)) ?? broker.unchecked;
    if (known) return { path, ...known };
    const source = await this.#sourceOf(input, settings);
    if (!source) return runner.audit(input, settings);
    const result = { path, ...(await broker.resultOf({ source, ...(await this.#corpusOf(settings)) })) };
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
    if (!this.#warnedAboutKey) {
      this.#session.connection.notify(
        `URLs with credentials or a query are audited here, to keep them out of Redis. To send them to the workers encrypted, set ${KEY_VARIABLE} here and on the workers.`,
      );
    }
    this.#warnedAboutKey = true;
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
