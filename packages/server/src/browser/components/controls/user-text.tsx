import { printable } from "@redact-audit/core/text/printable";
import type { JSX } from "preact";

/** Text from a user or a document. It cannot reorder the words around it. */
export const UserText = ({ text }: { text: string }): JSX.Element => <bdi>{printable(text)}</bdi>;

/** A file's path, with its folders in a lighter color. */
export function FilePath({ path }: { path: string }): JSX.Element {
  const start = path.lastIndexOf("/") + 1;
  return (
    <bdi>
      <span class="folder">{printable(path.slice(0, start))}</span>
      {printable(path.slice(start))}
    </bdi>
  );
}
