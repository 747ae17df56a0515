import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { UsageError } from "@redact-audit/core/config/usage-error";
import { causeOf, firstLine } from "../files/system-error.ts";

/** The git repository of the working directory. Its failures are `UsageError`s that name `flag`. */
export class Repository {
  /** The real path of its top folder. */
  readonly top: string;
  readonly #flag: string;

  constructor(flag: string) {
    this.#flag = flag;
    const top = this.git(["rev-parse", "--show-toplevel"], "it works only within a git repository.");
    this.top = realpathSync.native(top.replace(/\n$/, ""));
  }

  /** What git prints. `failure` is the message to show if it exits with an error. */
  git(args: readonly string[], failure = "git failed."): string {
    const { error, status, stdout, stderr } = spawnSync("git", args, {
      cwd: this.top,
      encoding: "utf8",
      maxBuffer: Infinity,
    });
    if (error) throw new UsageError(`${this.#flag} needs git, which could not be run: ${causeOf(error)}.`);
    if (status !== 0) throw new UsageError(`${this.#flag}: ${failure} ${firstLine(stderr)}`.trim());
    return stdout;
  }

  /** The records that a command lists. */
  list(command: string, ...args: string[]): string[] {
    return this.git([command, "-z", ...args])
      .split("\0")
      .filter(Boolean);
  }
}
