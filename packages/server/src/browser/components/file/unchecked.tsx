import type { JSX } from "preact";
import { check, comparing } from "../../state/checks.ts";
import type { ReleaseFile } from "../../state/release-file.ts";
import { Button } from "../controls/button.tsx";
import { FieldForm } from "../controls/field-form.tsx";
import { ProgressBar } from "../controls/progress-bar.tsx";

function Content({ file }: { file: ReleaseFile }): JSX.Element {
  const state = file.check.value;
  function unlock(password: string): undefined {
    file.password = password;
    check([file]);
  }
  if (file.isLocked)
    return (
      <>
        <h2>{file.password ? "That password is incorrect" : "This file needs a password"}</h2>
        <FieldForm label="Password" action="Unlock and check" isSecret takesFocus onSubmit={unlock} />
      </>
    );
  if ("reason" in state)
    return (
      <>
        <p>{state.reason}</p>
        {!file.problem && <Button onClick={() => check([file])}>Check it again</Button>}
      </>
    );
  const title =
    state.state === "waiting"
      ? comparing.value
        ? "Comparing with the originals"
        : "Waiting for other files"
      : "Checking";
  return <ProgressBar title={title} progress={file.progress.value} unit="pages" onStop={() => file.stop()} />;
}

/** Stands in for a file that has no findings to show yet. */
export const Unchecked = ({ file }: { file: ReleaseFile }): JSX.Element => (
  <div class="not-yet card">
    <Content file={file} />
  </div>
);
