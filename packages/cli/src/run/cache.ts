import { randomUUID } from "node:crypto";
import { accessSync, constants, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import { UsageError } from "@redact-audit/core/config/usage-error";
import type { FileResult } from "@redact-audit/core/model/report";
import { sha256Of } from "@redact-audit/core/model/sha256";
import type { Settings } from "../config/settings.ts";
import { readDocument } from "../inputs/read.ts";
import type { Source } from "../pool/protocol.ts";
import { causeOf } from "../text/system-error.ts";
import { digestOfSettings } from "./settings-digest.ts";

const CACHE_VERSION = 1;

type Stored = Omit<FileResult, "path">;

/**
 * Results on disk, a file each, by the document's content and the settings. An entry is sealed with a
 * hash and renamed into place, so a damaged one is only a miss, and runs can share the folder.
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
    if (settings.reveal) return undefined;
    const digest = await this.#digestOf(settings);
    // A run of nothing but hits would never let Ctrl-C or the progress bar in.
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
    if (settings.reveal || result.incomplete.length > 0) return;
    const key = sha256Of((await this.#digestOf(settings)) + result.sha256);
    const file = this.#fileOf(key);
    const draft = `${file}.${randomUUID()}`;
    const entry = { version: CACHE_VERSION, seal: sha256Of(key + JSON.stringify(result)), result };
    try {
      mkdirSync(path.dirname(file), { recursive: true });
      try {
        writeFileSync(draft, JSON.stringify(entry));
        renameSync(draft, file);
      } finally {
        rmSync(draft, { force: true });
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
