// Turns what a user hands in into the documents of a release: ZIPs are unpacked, and system files are set aside.
import type { ZipMember } from "@redact-audit/runtime/files/unzip";
import { tooLarge } from "../http/http-error.ts";

export interface ChosenFile {
  /** With the folders and the ZIP that it came from. */
  path: string;
  file: File;
  /** Why it cannot be checked. `file` is then empty. */
  problem?: string;
}

export interface Documents {
  documents: ChosenFile[];
  /** The paths of the ZIPs that were unpacked. */
  archives: string[];
  systemFiles: string[];
}

export const unreadable = (path: string, problem: string): ChosenFile => ({
  path,
  file: new File([], path),
  problem,
});

/** What macOS, Windows and Office leave beside documents. */
const SYSTEM_FILE = /(^|\/)(\.DS_Store|Thumbs\.db|desktop\.ini|\._[^/]*|~\$[^/]*)$/i;
/** A document with such a name is larger, and is checked. Thumbs.db, which holds pictures, often is too. */
const LARGEST_SYSTEM_FILE = { lock: 330, other: 16_384 };

const isSystemFile = ({ path, file, problem }: ChosenFile): boolean =>
  !problem &&
  SYSTEM_FILE.test(path) &&
  file.size <= LARGEST_SYSTEM_FILE[file.name.startsWith("~$") ? "lock" : "other"];

/** A name may try to lead out of the folder where the fixed copies are unpacked. */
export const safePath = (name: string): string =>
  name
    .split(/[/\\]/)
    .filter((part) => !["", ".", ".."].includes(part))
    .join("/") || "unnamed";

export const fileAt = (path: string, content: Blob): ChosenFile => ({
  path,
  file: new File([content], path.slice(path.lastIndexOf("/") + 1)),
});

function memberOf(zipPath: string, { name, content }: ZipMember, mostBytes: number): ChosenFile {
  const path = `${zipPath}/${safePath(name)}`;
  if (content === "encrypted")
    return unreadable(path, "The ZIP has a password. Unpack it, and add its files.");
  return content === "too-large" ? unreadable(path, tooLarge(mostBytes).message) : fileAt(path, content);
}

/** `mostBytes` is the limit on each file that `unzip` applies. */
export async function documentsIn(
  chosen: readonly ChosenFile[],
  unzip: (zip: File) => Promise<ZipMember[]>,
  mostBytes: number,
): Promise<Documents> {
  const found: ChosenFile[] = [];
  const archives: string[] = [];
  for (const each of chosen) {
    const members = /\.zip$/i.test(each.path) ? await unzip(each.file) : [];
    if (members.length > 0) archives.push(each.path);
    else found.push(each);
    found.push(...members.map((member) => memberOf(each.path, member, mostBytes)));
  }
  return {
    documents: found.filter((each) => !isSystemFile(each)),
    archives,
    systemFiles: found.filter(isSystemFile).map(({ path }) => path),
  };
}

/** Two different files may have one name, and neither may take the other's place. */
export function unusedPath(path: string, taken: { has(path: string): boolean }): string {
  let candidate = path;
  for (let copy = 2; taken.has(candidate); copy++) candidate = path.replace(/(\.\w+)?$/, ` (${copy})$1`);
  return candidate;
}

export function withUnusedPaths(added: readonly ChosenFile[], earlier: readonly ChosenFile[]): ChosenFile[] {
  const taken = new Set(earlier.map(({ path }) => path));
  return added.map((each) => {
    const path = unusedPath(each.path, taken);
    taken.add(path);
    return { ...each, path };
  });
}
