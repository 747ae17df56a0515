const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such file or folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links form a loop",
  ENOSPC: "the disk is full",
  EROFS: "the disk is read-only",
};

/** Why the file system refused, as a clause. */
export function causeOf(error: unknown): string {
  const { code = "an unknown error" } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? `the system reported ${code}`;
}

/** An error's first line. Later ones tend to hold a stack or a piece of source. */
export const firstLine = (error: unknown): string =>
  (error instanceof Error ? error.message : String(error)).split("\n")[0].trim();
