import type { JSX } from "preact";
import { viewOf } from "../../state/file-view.ts";
import { openFile } from "../../state/navigation.ts";
import { files } from "../../state/release.ts";
import { FilePickers, pick } from "../controls/file-pickers.tsx";
import { useKeys } from "../controls/use-keys.ts";
import { FileScreen } from "../file/file-screen.tsx";
import { ReleaseScreen } from "../release/release-screen.tsx";
import { Welcome } from "../release/welcome.tsx";
import { Alerts } from "./alerts.tsx";
import { DropTarget } from "./drop-target.tsx";
import { LeaveWarning } from "./leave-warning.tsx";
import { TokenDialog } from "./token-dialog.tsx";
import { TopBar } from "./top-bar.tsx";

export function App(): JSX.Element {
  const file = openFile.value;
  useKeys({ o: () => pick("files") });
  return (
    <>
      <TopBar />
      <main tabIndex={-1}>
        <Alerts />
        <FilePickers />
        {file ? (
          <FileScreen key={file.id} view={viewOf(file)} />
        ) : files.value.length > 0 ? (
          <ReleaseScreen />
        ) : (
          <Welcome />
        )}
      </main>
      <TokenDialog />
      <DropTarget />
      {files.value.length > 0 && <LeaveWarning />}
    </>
  );
}
