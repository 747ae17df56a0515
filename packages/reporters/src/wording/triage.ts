// The order in which people see files, and what they are told of the files that passed.
import type { FileResult } from "@redact-audit/core/model/report";
import { VERDICTS, verdictOf } from "./verdicts.ts";

/** What a file is ranked by. It uses no recovered text, so the order is the same with `--reveal`. */
export interface Rank {
  verdict: number;
  recoverable: number;
  warnings: number;
}

export function rankOf(file: FileResult): Rank {
  const count = (wanted: string): number =>
    file.findings.filter(({ severity }) => severity === wanted).length;
  const errors = count("error");
  return {
    verdict: VERDICTS.indexOf(verdictOf(file)),
    // A failed redaction counts twice: unlike a number in plain sight, someone judged it to be a secret.
    recoverable: errors + Math.min(errors, file.failedRedactions ?? 0),
    warnings: count("warning"),
  };
}

/** The worst verdict first, and within it the file from which the most can be recovered. */
export const byRank = ({ rank: a }: { rank: Rank }, { rank: b }: { rank: Rank }): number =>
  a.verdict - b.verdict || b.recoverable - a.recoverable || b.warnings - a.warnings;

/** The first of some files, and how many there are. */
export interface FileList {
  files: Pick<FileResult, "path" | "redactions">[];
  count: number;
}

/** Tells a properly redacted file from one that was never redacted, among those with no leak found. */
export class PassedFiles {
  readonly redacted: FileList = { files: [], count: 0 };
  readonly unredacted: FileList = { files: [], count: 0 };
  /** Those from an old report, and those whose failed redactions `allow` or a baseline held back. */
  readonly others: FileList = { files: [], count: 0 };
  readonly #mostNamed: number;

  constructor(mostNamed: number) {
    this.#mostNamed = mostNamed;
  }

  add({ path, redactions, failedRedactions }: FileResult): void {
    const known = redactions === 0 ? this.unredacted : this.redacted;
    const list = redactions === undefined || failedRedactions ? this.others : known;
    if (++list.count <= this.#mostNamed) list.files.push({ path, redactions });
  }
}
