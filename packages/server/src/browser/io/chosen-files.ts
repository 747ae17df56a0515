// The files that a user picks or drops, with the files in any folders among them.
import { MEGABYTE } from "@redact-audit/core/model/limits";
import { unzip } from "@redact-audit/runtime/files/unzip";
import { type ChosenFile, type Documents, documentsIn, unreadable } from "../../release/documents.ts";
import { SERVER } from "./server-facts.ts";

/** A larger archive is checked as one file, under the server's limits. */
const MOST_UNPACKED = 2048 * MEGABYTE;

export const pickedFiles = (files: Iterable<File>): ChosenFile[] =>
  [...files].map((file) => ({ path: file.webkitRelativePath || file.name, file }));

async function childrenOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const children: FileSystemEntry[] = [];
  // Chromium gives a hundred at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return children;
    children.push(...batch);
  }
}

async function filesUnder(entry: FileSystemEntry): Promise<ChosenFile[]> {
  const path = entry.fullPath.slice(1);
  try {
    if (entry.isDirectory)
      return (
        await Promise.all((await childrenOf(entry as FileSystemDirectoryEntry)).map(filesUnder))
      ).flat();
    return [
      {
        path,
        file: await new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject)),
      },
    ];
  } catch {
    return [unreadable(path, "The browser could not read it. Check that you can open it, and add it again.")];
  }
}

/** Call it during the drop event, after which the browser empties `items`. */
export async function droppedFiles({ items }: DataTransfer): Promise<ChosenFile[]> {
  const found = [...items].map((item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    return entry?.isDirectory ? filesUnder(entry) : pickedFiles(file ? [file] : []);
  });
  return (await Promise.all(found)).flat();
}

export const unpack = (chosen: readonly ChosenFile[]): Promise<Documents> =>
  documentsIn(
    chosen,
    (zip) => unzip(zip, { each: SERVER.mostBytes, total: MOST_UNPACKED }),
    SERVER.mostBytes,
  );
