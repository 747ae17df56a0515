import { counted } from "@redact-audit/core/text/printable";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { type ChosenFile, withUnusedPaths } from "../../../release/documents.ts";
import { pickedFiles, unpack } from "../../io/chosen-files.ts";
import { Button } from "../controls/button.tsx";

interface Props {
  originals: readonly ChosenFile[];
  onChange(originals: readonly ChosenFile[]): void;
}

/** The files as they were before redaction. */
export function OriginalsField({ originals, onChange }: Props): JSX.Element {
  const [files, folder] = [useRef<HTMLInputElement>(null), useRef<HTMLInputElement>(null)];
  async function add({ currentTarget: input }: { currentTarget: HTMLInputElement }): Promise<void> {
    const picked = pickedFiles(input.files ?? []);
    input.value = "";
    const { documents } = await unpack(picked);
    onChange([...originals, ...withUnusedPaths(documents, originals)]);
  }
  return (
    <fieldset class="originals">
      <legend>Originals, from before redaction</legend>
      <input
        ref={files}
        id="pick-originals"
        type="file"
        multiple
        aria-label="Originals"
        hidden
        onChange={add}
      />
      <input
        ref={folder}
        type="file"
        aria-label="Folder of originals"
        hidden
        onChange={add}
        {...{ webkitdirectory: true }}
      />
      <div class="actions">
        <Button onClick={() => files.current?.click()}>Add originals</Button>
        <Button label="Add a folder of originals" onClick={() => folder.current?.click()}>
          Add a folder
        </Button>
        {originals.length > 0 && (
          <Button class="link" label="Clear the originals" onClick={() => onChange([])}>
            Clear
          </Button>
        )}
      </div>
      <p class="facts" role="status">
        {originals.length > 0
          ? `${counted(originals.length, "original")} added.`
          : "Optional. They show where a redacted name was missed."}
      </p>
    </fieldset>
  );
}
