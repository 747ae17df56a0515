// The queue that checks the release's files, after comparing them with any originals.
import { batch, signal } from "@preact/signals";
import { onLessonsExpired, type Progress } from "../io/api.ts";
import { REQUESTS_AT_ONCE } from "../io/map-few.ts";
import { messageOf } from "../wording/plain.ts";
import { compare } from "./comparison.ts";
import { lessons } from "./lessons.ts";
import { notify } from "./notice.ts";
import { files } from "./release.ts";
import type { ReleaseFile } from "./release-file.ts";
import { setup } from "./setup.ts";

/** Set while the files are being compared with their originals. */
export const comparing = signal<{ running: AbortController; progress?: Progress }>();

let workers = 0;

async function work(): Promise<void> {
  const next = () => !comparing.value && files.value.find(({ check }) => check.value.state === "waiting");
  workers++;
  for (let file = next(); file; file = next()) await file.runCheck();
  workers--;
}

function startWorkers(): void {
  for (let idle = REQUESTS_AT_ONCE - workers; idle > 0; idle--) void work();
}

function stopComparing(): void {
  comparing.value?.running.abort();
  comparing.value = undefined;
}

export function stopChecks(): void {
  batch(() => {
    stopComparing();
    for (const file of files.value) file.stop();
  });
}

async function compareThenCheck(): Promise<void> {
  const running = new AbortController();
  const { signal } = running;
  const onProgress = (progress: Progress): void => {
    if (!signal.aborted) comparing.value = { running, progress };
  };
  comparing.value = { running };
  try {
    lessons.value = await compare(files.value, { signal, onProgress });
    comparing.value = undefined;
    startWorkers();
  } catch (error) {
    if (signal.aborted) return;
    stopChecks();
    notify(`The files could not be compared with their originals. ${messageOf(error)}`, "incomplete");
  }
}

/** Checks every file from the start, as when the set-up has changed. */
export function checkAll(): void {
  batch(() => {
    stopComparing();
    lessons.value = new Map();
    for (const file of files.value) file.reset();
  });
  if (setup.value.originals.length > 0) void compareThenCheck();
  else startWorkers();
}

/** What a file that was not yet compared teaches applies to all the others, so they are checked again too. */
export function check(chosen: readonly ReleaseFile[]): void {
  const isUnlearned = (file: ReleaseFile): boolean =>
    !file.problem && (file.isLocked || !lessons.value.get(file.path)?.learned || file.isNew);
  if (setup.value.originals.length > 0 && chosen.some(isUnlearned)) {
    checkAll();
    return;
  }
  batch(() => {
    if (setup.value.originals.length === 0) lessons.value = new Map();
    for (const file of chosen) file.reset();
  });
  startWorkers();
}

onLessonsExpired(() => {
  if (comparing.value) return;
  checkAll();
  notify("The server was restarted, so the files are being compared with their originals again.");
});
