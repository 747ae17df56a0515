// An output is written under another name and then renamed, so that it appears whole or not at all.
import { createHash, randomUUID } from "node:crypto";
import { lstatSync, readdirSync, readlinkSync, rmSync } from "node:fs";
import { hostname } from "node:os";
import path from "node:path";

const PREFIX = ".redact-audit-";
const SUFFIX = ".tmp";
/** The machine and process that a temporary file's name gives. Earlier releases wrote only the UUID. */
const NAME =
  /^\.redact-audit-(?:(?<machine>[0-9a-f]{8})-(?<pid>\d+)-)?[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}\.tmp$/;
/** We cannot ask whether another machine's run is alive, and a run may write nothing until its end. */
const ABANDONED_MILLISECONDS = 7 * 24 * 60 * 60 * 1000;

export const PERMISSION_BITS = 0o777;

const clearedFolders = new Set<string>();

/** Containers may share a host name, and each have process ids of their own. */
function machineId(): string {
  let namespace = "";
  try {
    namespace = readlinkSync("/proc/self/ns/pid");
  } catch {
    // Only Linux has them.
  }
  return createHash("sha256")
    .update(hostname() + namespace)
    .digest("hex")
    .slice(0, 8);
}

export function isRunning(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

function isAbandoned(file: string): boolean {
  const owner = NAME.exec(path.basename(file))?.groups;
  if (!owner) return false;
  if (owner.machine === machineId()) return !isRunning(Number(owner.pid));
  return Date.now() - lstatSync(file).mtimeMs > ABANDONED_MILLISECONDS;
}

/** What a killed run leaves may hold recovered text. Failing to remove it is no reason to fail this run. */
function clearAbandoned(folder: string): void {
  const attempt = (step: () => void): void => {
    try {
      step();
    } catch {}
  };
  attempt(() => {
    for (const file of readdirSync(folder).map((name) => path.join(folder, name)))
      attempt(() => isAbandoned(file) && rmSync(file));
  });
}

/** A name for a temporary file. The first call for a folder removes those that killed runs left in it. */
export function tempFileBeside(target: string): string {
  const folder = path.dirname(target);
  if (!clearedFolders.has(folder)) clearAbandoned(folder);
  clearedFolders.add(folder);
  return path.join(folder, `${PREFIX}${machineId()}-${process.pid}-${randomUUID()}${SUFFIX}`);
}

/** The name of the lock on a file that several runs may update. */
export const lockFileOf = (target: string): string =>
  path.join(path.dirname(target), `${PREFIX}${path.basename(target)}.lock${SUFFIX}`);

/** A temporary file may be in a folder that is being audited, and is not an input. */
export const isTempFile = (name: string): boolean => name.startsWith(PREFIX) && name.endsWith(SUFFIX);
