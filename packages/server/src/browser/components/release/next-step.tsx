import { counted } from "@redact-audit/core/text/printable";
import type { JSX } from "preact";
import { check } from "../../state/checks.ts";
import { downloadCopy } from "../../state/fixing.ts";
import { open } from "../../state/navigation.ts";
import type { ReleaseFile } from "../../state/release-file.ts";
import { Button } from "../controls/button.tsx";
import { RemedyButton } from "../controls/remedy-button.tsx";

const ACTIONS = { fixing: "Fixing…", fixed: "Download copy" };

/** Where one file stands, and the button that moves it on. */
export function NextStep({ file }: { file: ReleaseFile }): JSX.Element | null {
  const fix = file.fix.value;
  const { state } = file.check.value;
  const marks = file.decisions.value.marks.length;
  if (file.isLocked) return <Button onClick={() => open(file)}>Enter the password</Button>;
  if (state === "stopped" || (state === "failed" && !file.problem))
    return <Button onClick={() => check([file])}>Check it again</Button>;
  if (!file.needsFix)
    return file.verdict.value === "review" ? <Button onClick={() => open(file)}>Review it</Button> : null;
  if (file.editingAdvice)
    return (
      <>
        <p class="facts">Cannot be fixed here.</p>
        <Button onClick={() => open(file)}>See what to do</Button>
      </>
    );
  if (fix?.state === "failed")
    return (
      <>
        <p class="failed">
          <b>Could not be fixed.</b> {fix.reason}
        </p>
        <RemedyButton file={file} />
      </>
    );
  return (
    <>
      {fix?.state === "fixed" && <p class="fixed">Fixed</p>}
      {!fix && marks > 0 && <p class="facts">{counted(marks, "redaction")} to apply</p>}
      <Button unavailable={fix?.state === "fixing"} onClick={() => downloadCopy(file)}>
        {fix ? ACTIONS[fix.state] : "Download fixed copy"}
      </Button>
    </>
  );
}
