/** The `location` of a finding in the name of a file. */
export const IN_FILE_NAME = "the file's name";

/** The last part of a path or a URL. Folders are not published with the file. */
export function fileNameOf(path: string): string {
  const isUrl = /^https?:\/\//.test(path);
  const name = (isUrl ? path.replace(/[?#].*/s, "") : path).replace(/^.*[/\\]/s, "");
  return isUrl ? name.replaceAll("%20", " ") : name;
}
