// The files that the user has added.
import { computed, signal } from "@preact/signals";
import type { Verdict } from "@redact-audit/reporters/wording/verdicts";
import { type ChosenFile, withUnusedPaths } from "../../release/documents.ts";
import { unpack } from "../io/chosen-files.ts";
import { notify } from "./notice.ts";
import { ReleaseFile } from "./release-file.ts";

export const files = signal<readonly ReleaseFile[]>([]);
/** What was added and is not among the files. */
export const leftOut = signal<{ systemFiles: string[]; archives: string[] }>({
  systemFiles: [],
  archives: [],
});
/** How many drops are still being read or unpacked. */
export const adding = signal(0);

export const counts = computed(() => {
  const counts: Record<Verdict | "pending", number> = {
    leak: 0,
    incomplete: 0,
    review: 0,
    clean: 0,
    pending: 0,
  };
  for (const file of files.value) counts[file.verdict.value ?? "pending"]++;
  return counts;
});

/** Returns the files that were added, which wait to be checked. */
export async function addFiles(chosen: ChosenFile[] | Promise<ChosenFile[]>): Promise<ReleaseFile[]> {
  adding.value++;
  const { documents, archives, systemFiles } = await unpack(await chosen);
  adding.value--;
  leftOut.value = {
    systemFiles: [...new Set([...leftOut.value.systemFiles, ...systemFiles])],
    archives: [...new Set([...leftOut.value.archives, ...archives])],
  };
  const added = withUnusedPaths(documents, files.value).map((each) => new ReleaseFile(each));
  if (added.length === 0) notify("There were no documents in what you added.", "incomplete");
  files.value = [...files.value, ...added];
  return added;
}

export function removeFile(file: ReleaseFile): void {
  files.value = files.value.filter((other) => other !== file);
  file.stop();
  if (files.value.length === 0) leftOut.value = { systemFiles: [], archives: [] };
}
