import type { JSX } from "preact";
import type { ReleaseFile } from "../../state/release-file.ts";
import { RemedyButton } from "../controls/remedy-button.tsx";
import { UserText } from "../controls/user-text.tsx";

export function FixOutcome({ file }: { file: ReleaseFile }): JSX.Element {
  const fix = file.fix.value;
  return (
    <div class="fix-outcome" role="status">
      {fix?.state === "fixed" && (
        <p class="callout clean">
          <b>Fixed.</b> <UserText text={fix.copy.name} /> passed a second check. Review it before you send it.{" "}
          {fix.notices.join(" ")}
        </p>
      )}
      {fix?.state === "failed" && (
        <p class="callout leak">
          <b>Could not be fixed.</b> {fix.reason} <RemedyButton file={file} />
        </p>
      )}
    </div>
  );
}
