import type { Picture, PictureRequest, RenderPage } from "@redact-audit/reporters/html/picture";
import type { Settings } from "../config/settings.ts";
import type { PictureArgs, PictureMessage } from "../jobs/picture.ts";
import { JobFailure } from "../pool/job-failure.ts";
import type { Pool } from "../pool/pool.ts";
import type { Source } from "../pool/protocol.ts";

/** A file that was audited, and the pool that renders it. */
export interface AuditedFile {
  pool: Pool;
  source: Source;
  settings: Settings;
  /** Cancels the work on it. */
  signal?: AbortSignal;
}

interface Pending {
  request: PictureRequest;
  isWanted(): boolean;
  deliver(picture: Picture | undefined): void;
}

export const whyNoPicture = (failure: unknown): string =>
  failure instanceof JobFailure ? failure.message : "The worker failed.";

/** Renders one file's pages in the pool. A worker opens the file once for all the requests that are waiting. */
export class PageRenderer {
  readonly #file: AuditedFile;
  readonly #args: PictureArgs;
  readonly #waiting: Pending[] = [];
  #current: Pending | undefined;
  #working = false;

  constructor(file: AuditedFile, args: PictureArgs) {
    this.#file = file;
    this.#args = args;
  }

  readonly render: RenderPage = (request, isWanted) =>
    new Promise((deliver) => {
      this.#waiting.push({ request, isWanted, deliver });
      if (!this.#working) void this.#work();
    });

  async #work(): Promise<void> {
    const { pool, ...job } = this.#file;
    this.#working = true;
    while (this.#waiting.length > 0) {
      await pool
        .run("picture", { ...job, args: this.#args, onMessage: (message) => this.#receive(message) })
        .catch((failure) => this.#fail(failure));
    }
    this.#working = false;
  }

  #receive(message: PictureMessage): PictureRequest | undefined {
    if (message.type === "picture") this.#current?.deliver(message.picture);
    this.#current = undefined;
    if (message.type === "picture") return undefined;
    while (this.#waiting[0]?.isWanted() === false) this.#waiting.shift()?.deliver(undefined);
    this.#current = this.#waiting.shift();
    return this.#current?.request;
  }

  /** If a page crashes its worker, only its picture is lost. If the file cannot be opened, all are. */
  #fail(failure: unknown): void {
    const missing = whyNoPicture(failure);
    for (const { deliver } of this.#current ? [this.#current] : this.#waiting.splice(0)) deliver({ missing });
    this.#current = undefined;
  }
}
