import { type Entry, formatBaseline } from "@redact-audit/runtime/baseline/format";
import { type Change, updateBaseline } from "@redact-audit/runtime/baseline/update";
import type { Setup } from "@redact-audit/runtime/config/setup";
import { shownPath } from "@redact-audit/runtime/config/user-file";
import { statOf } from "@redact-audit/runtime/files/stat";
import { isStdout, openOutput } from "../terminal/output.ts";

/** Throws at once if the baseline cannot be written. The returned function saves a run's changes, and gives the new entries. */
export function openBaselineWriter(
  name: string,
  setup: Setup,
  inputs: Iterable<string>,
): (change: Change) => Promise<readonly Entry[]> {
  const sources = setup.sources.filter((file) => file !== setup.baseline);
  const output = openOutput(
    isStdout(name) ? name : shownPath(name),
    { ...setup, sources },
    inputs,
    "The baseline",
  );
  const write = async (entries: readonly Entry[]): Promise<void> => {
    await output.write(formatBaseline(entries));
    output.commit();
  };
  const isStream = isStdout(name) || statOf(name)?.isFile() === false;
  return (change) =>
    isStream ? write(change.after).then(() => change.after) : updateBaseline(name, change, write);
}
