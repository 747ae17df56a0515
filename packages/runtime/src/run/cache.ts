import { accessSync, constants, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import { sha256Of } from "@redact-audit/backends/bytes/sha256";
import { UsageError } from "@redact-audit/core/config/usage-error";
import type { FileResult } from "@redact-audit/core/model/report";
import type { Settings } from "../config/settings.ts";
import { causeOf } from "../files/system-error.ts";
import { tempFileBeside } from "../files/temp-files.ts";
import { readDocument } from "../inputs/read.ts";
import type { Source } from "../pool/protocol.ts";
import { digestOfSettings } from "./settings-digest.ts";

const CACHE_VERSION = 1;

type Stored = Omit<FileResult, "path">;

/** A key that depended on what was learned would let whoever has the cache test guesses at it. */
const isCacheable = ({ reveal, knowledge }: Settings): boolean => !reveal && !knowledge;

/**
 * Results on disk, a file each, by the document's content and the settings. An entry has its own
 * hash and is renamed into place, so a damaged one is only a miss, and runs can share the folder.
 */
export class Cache {
  readonly #folder: string;
  readonly #digests = new WeakMap<Settings, Promise<string>>();

  constructor(folder: string) {
    this.#folder = path.resolve(folder);
    try {
      mkdirSync(this.#folder, { recursive: true });
      accessSync(this.#folder, constants.R_OK);
    } catch (error) {
      const cause = (error as NodeJS.ErrnoException).code === "EEXIST" ? "it is a file" : causeOf(error);
      throw new UsageError(`--cache: ${folder} cannot be used as a folder: ${cause}.`);
    }
  }

  async get(source: Source, settings: Settings): Promise<Stored | undefined> {
    if (!isCacheable(settings)) return undefined;
    const digest = await this.#digestOf(settings);
    // Without this, a run of only cache hits would block Ctrl-C and the progress bar.
    await setImmediate();
    try {
      const key = sha256Of(
        digest + sha256Of(typeof source === "string" ? readDocument(source, settings.limits) : source),
      );
      const { version, seal, result } = JSON.parse(readFileSync(this.#fileOf(key), "utf8"));
      return version === CACHE_VERSION && seal === sha256Of(key + JSON.stringify(result))
        ? result
        : undefined;
    } catch {
      return undefined;
    }
  }

  async set({ path: _path, ...result }: FileResult, settings: Settings): Promise<void> {
    if (!isCacheable(settings) || result.incomplete.length > 0) return;
    const key = sha256Of((await this.#digestOf(settings)) + result.sha256);
    const file = this.#fileOf(key);
    const tempFile = tempFileBeside(file);
    const entry = { version: CACHE_VERSION, seal: sha256Of(key + JSON.stringify(result)), result };
    try {
      mkdirSync(path.dirname(file), { recursive: true });
      try {
        writeFileSync(tempFile, JSON.stringify(entry));
        renameSync(tempFile, file);
      } finally {
        rmSync(tempFile, { force: true });
      }
    } catch {
      // A cache that is full or read-only costs time, and changes no result.
    }
  }

  #digestOf(settings: Settings): Promise<string> {
    const digest = this.#digests.get(settings) ?? digestOfSettings(settings);
    this.#digests.set(settings, digest);
    return digest;
  }

  #fileOf(key: string): string {
    return path.join(this.#folder, key.slice(0, 2), `${key.slice(2)}.json`);
  }
}
