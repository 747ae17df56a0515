import {
  accessSync,
  closeSync,
  constants,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  writeFileSync,
} from "node:fs";
import { sniff } from "@redact-audit/backends";
import { UsageError } from "@redact-audit/core/config/usage-error";
import { draftBeside, PERMISSION_BITS } from "../inputs/drafts.ts";
import { headOf } from "../inputs/file-kind.ts";
import { statOf } from "../inputs/stat.ts";
import { takesColour, writeStdout } from "../terminal/streams.ts";
import { causeOf } from "../text/system-error.ts";

/** Where a report goes. A file appears whole on `commit`, or not at all. */
export interface Output {
  readonly colour: boolean;
  readonly columns: number;
  write(text: string): void | Promise<void>;
  commit(): void;
}

const drafts: string[] = [];

function removeDrafts(): void {
  for (const draft of drafts) rmSync(draft, { force: true });
}

/** Any document is refused, named or not, since a folder or glob may yet turn out to hold it. */
function isInput(file: string, stats: Stats, inputs: Iterable<string>): boolean {
  const isSame = (other?: Stats): boolean => other?.ino === stats.ino && other.dev === stats.dev;
  for (const input of inputs) if (isSame(statOf(input))) return true;
  return /\.pdf$/i.test(file) || sniff(headOf(file)) !== undefined;
}

function openFile(name: string, inputs: Iterable<string>, source: string): Output {
  const attempt = <T>(step: () => T): T => {
    try {
      return step();
    } catch (error) {
      throw new UsageError(`${source}: ${name} cannot be written: ${causeOf(error)}.`);
    }
  };
  if (name === "") throw new UsageError(`${source}: the name is empty.`);
  const stats = statOf(name);
  if (stats?.isFile() && isInput(name, stats, inputs)) {
    throw new UsageError(
      `${source}: ${name} is an input or a document, and would be overwritten. Choose another path.`,
    );
  }
  if (stats) attempt(() => accessSync(name, constants.W_OK));
  // A device or a pipe cannot be replaced, so it is written in place.
  const inPlace = stats !== undefined && !stats.isFile();
  const target = stats?.isFile() ? realpathSync(name) : name;
  if (/[\\/]$/.test(name)) throw new UsageError(`${source}: ${name} is a folder. Name a file.`);
  const draft = inPlace ? name : draftBeside(target);
  const descriptor = attempt(() =>
    openSync(draft, inPlace ? "w" : "wx", stats && stats.mode & PERMISSION_BITS),
  );
  if (!inPlace && drafts.push(draft) === 1) process.once("exit", removeDrafts);
  return {
    colour: false,
    columns: Infinity,
    write: (text) => attempt(() => writeFileSync(descriptor, text)),
    commit: () =>
      attempt(() => {
        closeSync(descriptor);
        if (!inPlace) renameSync(draft, target);
      }),
  };
}

export const isStdout = (name: string): boolean => name === "-" || name === "/dev/stdout";

/** Opens a file, or stdout. It refuses, before any work, what cannot be written or is among `inputs`. */
export function openOutput(name: string | undefined, inputs: Iterable<string>, source = "--output"): Output {
  if (name !== undefined && !isStdout(name)) return openFile(name, inputs, source);
  return {
    colour: takesColour(),
    columns: process.stdout.columns || Infinity,
    write: writeStdout,
    commit() {},
  };
}
