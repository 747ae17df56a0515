import path from "node:path";
import type { FileResult } from "@redact-audit/core/model/report";
import type { Settings } from "../config/settings.ts";
import type { Setup } from "../config/setup.ts";
import { findInputs } from "../inputs/find.ts";
import { unreadResult } from "../run/file-result.ts";
import type { Runner } from "../run/runner.ts";
import { configFolderOf, portableDigest } from "./identity.ts";
import type { RunSpec, Task } from "./protocol.ts";
import { KEY_VARIABLE, keyOf, unsealUrl } from "./sealed-url.ts";

const unchecked = (code: string, reason: string): FileResult => unreadResult("", { code, reason });

/** Audits one run's tasks on a worker, with the worker's own config. Results have no path. */
export class TaskAuditor {
  readonly #spec: RunSpec;
  readonly #setup: Setup;
  readonly #runner: Runner;
  readonly #key: Buffer | undefined;
  /** By their digests. The pool and the cache know settings by the object, so each is made once. */
  readonly #settings = new Map<string, Settings>();

  constructor(spec: RunSpec, setup: Setup, runner: Runner) {
    this.#spec = spec;
    this.#setup = setup;
    this.#runner = runner;
    this.#key = keyOf(spec.run);
  }

  async audit(task: Task): Promise<FileResult> {
    const { source } = task;
    const settings = this.#settings.get(task.settings) ?? (await this.#findSettings(task));
    if (!settings)
      return unchecked(
        "worker-config-differs",
        "The worker's config gives this file different settings than the run's config does.",
      );
    if ("file" in source) return this.#auditFile(source, settings);
    const url = "url" in source ? source.url : this.#key && unsealUrl(source.sealedUrl, this.#key);
    if (!url)
      return unchecked(
        "url-key-mismatch",
        `The worker cannot decrypt the URL. Give it the run's ${KEY_VARIABLE}.`,
      );
    const [input] = findInputs([url], this.#setup);
    return this.#runner.audit(input, settings);
  }

  /** The result's hash is of the same bytes that were audited, so the file cannot change in between. */
  async #auditFile(
    { file, sha256 }: { file: string; sha256: string },
    settings: Settings,
  ): Promise<FileResult> {
    const result = await this.#runner.audit({ path: "", file }, settings);
    if (result.sha256 === sha256) return result;
    if (result.sha256)
      return unchecked(
        "file-changed",
        "The file that the worker found is not the one that was submitted: its hash has changed.",
      );
    const cause = result.incomplete.map(({ reason }) => reason).join(" ");
    return unchecked(
      result.incomplete[0]?.code ?? "read-failed",
      `On the worker: ${cause} Every worker must see the file at the submitter's path.`,
    );
  }

  /** The worker's copy of the config may or may not be in the same folder as the submitter's. */
  async #findSettings({ source, settings: digest, lists }: Task): Promise<Settings | undefined> {
    const { folder, run } = this.#spec;
    // A download's address may be sealed, so it is tried both as a text file and as any other.
    const places: { file?: string; name?: string }[] =
      "file" in source
        ? [source, { file: path.resolve(configFolderOf(this.#setup), path.relative(folder, source.file)) }]
        : [{}, { name: "download.txt" }];
    for (const { file, name } of places) {
      const { settings } = await this.#setup.corpusOf(file, name);
      if ((await portableDigest(settings, run)) !== digest) continue;
      const terms = settings.terms.map((list, index) => ({ ...list, name: lists[index] }));
      if (!this.#settings.has(digest)) this.#settings.set(digest, { ...settings, terms });
      break;
    }
    return this.#settings.get(digest);
  }
}
