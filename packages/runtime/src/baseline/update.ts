// Several runs may update one baseline at once. Each applies its own changes to the file as it is by then.
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { UsageError } from "@redact-audit/core/config/usage-error";
import { shownPath } from "../config/user-file.ts";
import { realPathOf } from "../files/real-path.ts";
import { statOf } from "../files/stat.ts";
import { causeOf } from "../files/system-error.ts";
import { lockFileOf } from "../files/temp-files.ts";
import { type Entry, readBaseline } from "./format.ts";

/** The lock is held only to read and write the file once, so one this old was left by a killed run. */
const STALE_LOCK_MILLISECONDS = 30_000;
const RETRY_MILLISECONDS = 20;

/** The entries that a run read, and those that it wants in their place. */
export interface Change {
  before: readonly Entry[];
  after: readonly Entry[];
}

const byFingerprint = (entries: readonly Entry[]): Map<string, Entry> =>
  new Map(entries.map((entry) => [entry.fingerprint, entry]));

/** A run adds entries, drops them, and updates their paths. What others did meanwhile stays. */
function applyChange(current: readonly Entry[], { before, after }: Change): Entry[] {
  const [entries, read, wanted] = [current, before, after].map(byFingerprint);
  for (const fingerprint of read.keys()) if (!wanted.has(fingerprint)) entries.delete(fingerprint);
  for (const [fingerprint, entry] of wanted) {
    const [was, is] = [read.get(fingerprint), entries.get(fingerprint)];
    if (!was && !is) entries.set(fingerprint, entry);
    if (was && is && was.path !== entry.path) entries.set(fingerprint, { ...is, path: entry.path });
  }
  return [...entries.values()];
}

async function takeLock(lock: string, file: string): Promise<void> {
  for (;;) {
    try {
      return writeFileSync(lock, "", { flag: "wx" });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EEXIST")
        throw new UsageError(`The baseline ${shownPath(file)} cannot be written: ${causeOf(error)}.`);
    }
    const age = Date.now() - (statOf(lock)?.mtimeMs ?? Date.now());
    if (Math.abs(age) > STALE_LOCK_MILLISECONDS) rmSync(lock, { force: true });
    await sleep(RETRY_MILLISECONDS);
  }
}

/** Calls `write` with the file's new entries, while no other run can change it. Returns them. */
export async function updateBaseline(
  file: string,
  change: Change,
  write: (entries: readonly Entry[]) => Promise<void>,
): Promise<Entry[]> {
  const lock = lockFileOf(realPathOf(file));
  await takeLock(lock, file);
  try {
    const entries = applyChange(existsSync(file) ? await readBaseline(file) : [], change);
    await write(entries);
    return entries;
  } finally {
    rmSync(lock, { force: true });
  }
}
