// Which files an index covers, and whether they have changed.
import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import path from "node:path";
import { UsageError } from "@redact-audit/core/config/usage-error";
import type { Setup } from "../config/setup.ts";
import { statOf } from "../files/stat.ts";
import { findInputs } from "../inputs/find.ts";
import type { Input } from "../inputs/input.ts";
import type { NamedInputs } from "./database.ts";

/** Changes whenever the file may have. It is empty for a file that is not there. */
export function stampOf(file: string): string {
  const stats = statOf(file);
  return stats ? `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : "";
}

/** Empty for a file that cannot be read. */
export async function hashOf(file: string): Promise<string> {
  const hash = createHash("sha256");
  try {
    for await (const chunk of createReadStream(file)) hash.update(chunk);
    return hash.digest("hex");
  } catch {
    return "";
  }
}

const isNegation = (name: string): boolean => name.startsWith("!");

/** The documents that a name means today, or undefined if it was a file or folder that is gone. */
function documentsOf(name: string, { folder, names }: NamedInputs, setup: Setup): Input[] | undefined {
  try {
    const include = { folder, names: [name, ...names.filter(isNegation)] };
    return [...findInputs(undefined, { ...setup, include })].map((input) =>
      input.file
        ? { ...input, path: path.isAbsolute(name) ? input.file : path.relative(folder, input.file) }
        : input,
    );
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}

/** The documents of an index's inputs, each once and under its latest name, and the inputs that still exist. */
export function listDocuments(
  inputs: readonly NamedInputs[],
  setup: Setup,
): { documents: Input[]; remaining: NamedInputs[] } {
  const documents = new Map<string, Input>();
  const remaining = inputs.map((named) => {
    const negations = named.names.filter(isNegation);
    const names = named.names.filter((name) => {
      const found = isNegation(name) ? undefined : documentsOf(name, { ...named, names: negations }, setup);
      for (const input of found ?? []) documents.set(input.file ?? input.path, input);
      return found !== undefined;
    });
    return { ...named, names: names.length > 0 ? [...names, ...negations] : [] };
  });
  return { documents: [...documents.values()], remaining: remaining.filter(({ names }) => names.length > 0) };
}

export const withoutExclude = (setup: Setup): Setup => ({ ...setup, isExcluded: () => false });
