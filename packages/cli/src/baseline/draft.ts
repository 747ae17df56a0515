import type { Setup } from "../config/setup.ts";
import { shownPath } from "../config/user-file.ts";
import { joined } from "../inputs/path-list.ts";
import { isStdout, openOutput } from "../reporters/output.ts";
import { type Entry, formatBaseline } from "./format.ts";

/** Refuses now a baseline that cannot be written. What it gives replaces the file whole. */
export function openDraft(
  name: string,
  setup: Setup,
  inputs: Iterable<string>,
): (entries: readonly Entry[]) => Promise<void> {
  const others = joined(
    inputs,
    setup.sources.filter((file) => file !== setup.baseline),
  );
  const output = openOutput(isStdout(name) ? name : shownPath(name), others, "The baseline");
  return async (entries) => {
    await output.write(formatBaseline(entries));
    output.commit();
  };
}
