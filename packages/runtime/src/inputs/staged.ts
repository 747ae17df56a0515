import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import type { Limits } from "@redact-audit/analysis/plugin";
import { HEAD_BYTES } from "@redact-audit/backends/bytes/buffer";
import { UsageError } from "@redact-audit/core/config/usage-error";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { realPathOf } from "../files/real-path.ts";
import { Repository } from "./git.ts";
import type { Input } from "./input.ts";
import { readStream, unreadable } from "./read.ts";
import type { Entry } from "./walk.ts";

/** The modes of regular files. For a link or a submodule, the index holds no document. */
const FILE_MODES = ["100644", "100755"];
const LFS_POINTER = Buffer.from("version https://git-lfs");

interface IndexEntry {
  /** Its path as git writes it. */
  name: string;
  /** The id of its content. */
  blob: string;
  /** Whether it differs from the last commit. */
  isStaged: boolean;
}

/** The files in git's index, which are what the next commit will hold. The working tree may differ, or lack them. */
export class GitIndex {
  readonly #repository = new Repository("--staged");
  /** By absolute path. */
  readonly #entries = new Map<string, IndexEntry>();

  constructor() {
    const repository = this.#repository;
    const staged = new Set(repository.list("diff", "--cached", "--name-only", "--no-renames", "--"));
    for (const record of repository.list("ls-files", "--stage")) {
      const tab = record.indexOf("\t");
      const [mode, blob, stage] = record.slice(0, tab).split(" ");
      const name = record.slice(tab + 1);
      if (stage !== "0")
        throw new UsageError(`--staged: ${name} has a merge conflict. Resolve it, and stage the result.`);
      if (FILE_MODES.includes(mode))
        this.#entries.set(path.resolve(repository.top, name), { name, blob, isStaged: staged.has(name) });
    }
  }

  /** Whether an absolute path is in this repository, tracked or not. */
  covers(file: string): boolean {
    return (realPathOf(file) + path.sep).startsWith(path.join(this.#repository.top, path.sep));
  }

  has(file: string): boolean {
    return this.#entryOf(file) !== undefined;
  }

  isStaged(file: string): boolean {
    return this.#entryOf(file)?.isStaged === true;
  }

  /** The files below a folder, with paths that start as `folder` does. */
  under(folder: string): Entry[] {
    const real = path.join(realPathOf(folder), path.sep);
    return [...this.#entries.keys()]
      .filter((file) => file.startsWith(real))
      .map((file) => ({ file: path.join(folder, file.slice(real.length)) }));
  }

  /** The first bytes of a file, which say what kind it is. */
  headOf(file: string): Buffer {
    const args = ["cat-file", "blob", this.#entryOf(file)?.blob ?? ""];
    return spawnSync("git", args, { cwd: this.#repository.top, maxBuffer: HEAD_BYTES }).stdout.subarray(
      0,
      HEAD_BYTES,
    );
  }

  /** A staged file as an input. For a Git LFS pointer, it is the document that would be pushed. */
  inputOf(shown: string, file: string): Input {
    const { name, blob } = this.#entryOf(file) as IndexEntry;
    const read = async (limits: Limits): Promise<Buffer> => {
      const bytes = await this.#catFile(["blob", blob], limits);
      const isPointer = bytes.subarray(0, LFS_POINTER.length).equals(LFS_POINTER);
      return isPointer ? this.#catFile(["--filters", `--path=${name}`, blob], limits) : bytes;
    };
    return {
      path: shown,
      stagedAs: file,
      read: (limits) => read(limits).catch((error) => Promise.reject(unreadable("The staged file", error))),
    };
  }

  #entryOf(file: string): IndexEntry | undefined {
    return this.#entries.get(file) ?? this.#entries.get(realPathOf(file));
  }

  async #catFile(args: readonly string[], limits: Limits): Promise<Buffer> {
    const child = spawn("git", ["cat-file", ...args], {
      cwd: this.#repository.top,
      stdio: ["ignore", "pipe", "ignore"],
    });
    try {
      const [bytes, [status]] = await Promise.all([readStream(child.stdout, limits), once(child, "close")]);
      if (status !== 0)
        throw new UnreadableError({ code: "read-failed", reason: "git could not read the staged file." });
      return bytes;
    } finally {
      child.kill();
    }
  }
}
