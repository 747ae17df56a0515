import type { JSX } from "preact";
import { openFile } from "../../state/navigation.ts";
import { files } from "../../state/release.ts";
import { Button } from "../controls/button.tsx";
import { pick } from "../controls/file-pickers.tsx";
import { FileSwitcher } from "./file-switcher.tsx";
import { Shortcuts } from "./shortcuts.tsx";

export const TopBar = (): JSX.Element => (
  <header class={`top-bar${openFile.value ? " in-file" : ""}`}>
    <span class="wordmark">
      <span>redact</span>audit
    </span>
    {openFile.value && <FileSwitcher />}
    <Shortcuts />
    {files.value.length > 0 && <Button onClick={() => pick("files")}>Add files</Button>}
    {files.value.length > 0 && !openFile.value && (
      <Button onClick={() => pick("folder")}>Add a folder</Button>
    )}
  </header>
);
