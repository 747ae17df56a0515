// Whether the release or one of its files is in view. The browser's Back button leaves a file.
import { signal } from "@preact/signals";
import { listed } from "./file-list.ts";
import { notice } from "./notice.ts";
import { files } from "./release.ts";
import type { ReleaseFile } from "./release-file.ts";

export const openFile = signal<ReleaseFile>();

/** Where the user was in the list. Its order is kept, since a decision can move a file. */
export const listPlace: { scroll: number; file?: ReleaseFile; order: readonly ReleaseFile[] } = {
  scroll: 0,
  order: [],
};

/** Tells this page's history entries from those of before a reload. */
const VISIT = Math.random();
history.scrollRestoration = "manual";

function show(file: ReleaseFile | undefined): void {
  if (file && !openFile.value) Object.assign(listPlace, { scroll: scrollY, order: listed.value });
  listPlace.file = file ?? listPlace.file;
  notice.value = undefined;
  openFile.value = file;
}

/** With no file, it shows the release. */
export function open(file?: ReleaseFile): void {
  if (file === openFile.value) return;
  const state = { visit: VISIT, file: file?.id };
  if (openFile.value) history.replaceState(state, "");
  else history.pushState(state, "");
  show(file);
}

/** The file before or after the open one in the list. */
export function neighbor(by: 1 | -1): ReleaseFile | undefined {
  const order = listPlace.order.filter((file) => files.value.includes(file));
  const at = openFile.value ? order.indexOf(openFile.value) : -1;
  return at < 0 ? undefined : order[at + by];
}

addEventListener("popstate", ({ state }) =>
  show(files.value.find(({ id }) => state?.visit === VISIT && id === state.file)),
);
