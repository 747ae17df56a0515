import type { JSX } from "preact";
import type { ChosenFile } from "../../../release/documents.ts";
import { pickedFiles } from "../../io/chosen-files.ts";
import { check } from "../../state/checks.ts";
import { open, openFile } from "../../state/navigation.ts";
import { addFiles, files } from "../../state/release.ts";

/** A release of one file opens at that file. */
export async function addToRelease(chosen: ChosenFile[] | Promise<ChosenFile[]>): Promise<void> {
  const added = await addFiles(chosen);
  check(added);
  if (added.length === 1 && (files.value.length === 1 || openFile.value)) open(added[0]);
  else if (added.length > 0) open();
}

export const pick = (kind: "files" | "folder"): void => document.getElementById(`pick-${kind}`)?.click();

function onChange({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
  void addToRelease(pickedFiles(input.files ?? []));
  input.value = "";
}

/** The hidden inputs that `pick` opens. */
export const FilePickers = (): JSX.Element => (
  <>
    <input id="pick-files" type="file" multiple aria-label="Files to check" hidden onChange={onChange} />
    <input
      id="pick-folder"
      type="file"
      aria-label="Folder to check"
      hidden
      onChange={onChange}
      {...{ webkitdirectory: true }}
    />
  </>
);
