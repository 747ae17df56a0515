import {
  closeSync,
  constants,
  existsSync,
  fsyncSync,
  linkSync,
  lstatSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { UsageError } from "@redact-audit/core/config/usage-error";
import { PERMISSION_BITS, tempFileBeside } from "../files/temp-files.ts";
import type { Input } from "../inputs/input.ts";

/** Gives a file its name, unless that is taken. A rename would replace what is there, and a link cannot. */
function claim(temp: string, target: string): void {
  try {
    linkSync(temp, target);
  } catch {
    if (lstatSync(target, { throwIfNoEntry: false }))
      throw new UsageError(
        `${target} appeared while its input was being fixed. Choose another path, or replace it with --force.`,
      );
    // FAT and some network drives have no links.
    renameSync(temp, target);
  }
}

/** Writes a copy piece by piece, with its input's permissions. It appears whole or not at all. */
export class CopyWriter {
  readonly output: string;
  readonly #input: Input;
  readonly #force: boolean;
  #draft?: { target: string; temp: string; descriptor: number };
  #failure: unknown;

  /** Only `force` lets it replace a file. */
  constructor(output: string, input: Input, force = false) {
    this.output = output;
    this.#input = input;
    this.#force = force;
  }

  /** It is called from a worker's message, so a failure is kept for `finish` to throw. */
  write(bytes: Uint8Array): void {
    if (this.#failure) return;
    try {
      this.#draft ??= this.#open();
      writeFileSync(this.#draft.descriptor, bytes);
    } catch (error) {
      this.#failure = error;
    }
  }

  /** Gives the copy its name. */
  finish(): void {
    if (this.#failure || !this.#draft) throw this.#failure;
    const { target, temp, descriptor } = this.#draft;
    fsyncSync(descriptor);
    (this.#force ? renameSync : claim)(temp, target);
  }

  /** Removes the temporary file. Call it whether or not the copy was finished. */
  close(): void {
    if (!this.#draft) return;
    closeSync(this.#draft.descriptor);
    rmSync(this.#draft.temp, { force: true });
  }

  #open() {
    const { output } = this;
    const { file } = this.#input;
    const target = this.#force && existsSync(output) ? realpathSync(output) : output;
    const temp = tempFileBeside(target);
    mkdirSync(path.dirname(target), { recursive: true });
    const mode = file === undefined ? undefined : (statSync(file).mode & PERMISSION_BITS) | constants.S_IWUSR;
    return { target, temp, descriptor: openSync(temp, "wx", mode) };
  }
}
