import { type Stats, statSync } from "node:fs";

/** Undefined for a path that is missing or inaccessible. Links are followed. */
export function statOf(file: string): Stats | undefined {
  try {
    return statSync(file);
  } catch {
    return undefined;
  }
}

export const isFolder = (file: string): boolean => statOf(file)?.isDirectory() ?? false;
