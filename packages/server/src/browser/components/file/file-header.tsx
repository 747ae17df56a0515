import { counted } from "@redact-audit/core/text/printable";
import { VERDICT_WORDS } from "@redact-audit/reporters/wording/verdicts";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { downloadCopy } from "../../state/fixing.ts";
import { open } from "../../state/navigation.ts";
import { downloadReport } from "../../state/records.ts";
import { removeFile } from "../../state/release.ts";
import type { ReleaseFile } from "../../state/release-file.ts";
import { task } from "../../state/task.ts";
import { plain, verbFor } from "../../wording/plain.ts";
import { Activity } from "../controls/activity.tsx";
import { Button } from "../controls/button.tsx";
import { FilePath } from "../controls/user-text.tsx";
import { FixOutcome } from "./fix-outcome.tsx";

function explanation(file: ReleaseFile): string {
  const errors = file.result.value?.findings.filter(({ severity }) => severity === "error").length ?? 0;
  const marks = file.decisions.value.marks.length;
  const cause = `It has ${counted(errors, "leak")} that anyone with the file could read.`;
  const canFix = file.fix.value?.state !== "failed";
  if (errors > 0 && file.editingAdvice)
    return `${cause} This kind of file cannot be fixed here. ${plain(file.editingAdvice)}`;
  if (errors > 0)
    return canFix ? `${cause} “Download fixed copy” removes ${verbFor(errors, "it", "them")}.` : cause;
  if (file.verdict.value === "incomplete") return "Do not release it until all of it has been checked.";
  if (marks > 0) return `“Download fixed copy” applies the ${counted(marks, "redaction")} that you marked.`;
  if (file.needsFix) return "No leak was found. “Download fixed copy” applies the options that you chose.";
  if (file.verdict.value === "review")
    return "No leak was found, but a person should look at what is listed here.";
  return "Look through it to confirm that everything sensitive was redacted.";
}

function remove(file: ReleaseFile): void {
  open();
  removeFile(file);
}

/** Whether the file may go out, why, and the button that fixes it. */
export function FileHeader({ file }: { file: ReleaseFile }): JSX.Element {
  const verdict = file.verdict.value;
  const isFixing = file.fix.value?.state === "fixing";
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    scrollTo(0, 0);
    heading.current?.focus();
  }, []);
  const report = (): Promise<void> =>
    downloadReport([file], file.file.name.replace(/(\.\w+)?$/, ".report.html"));
  return (
    <header class="file-header">
      <div>
        <h1 ref={heading} tabIndex={-1}>
          <FilePath path={file.path} />
        </h1>
        <p class="explanation" role="status">
          {verdict && (
            <>
              <span class={`badge ${verdict}`}>{VERDICT_WORDS[verdict]}</span> {explanation(file)}
            </>
          )}
        </p>
      </div>
      <div class="actions">
        {file.needsFix && !file.editingAdvice && (
          <Button class="primary" unavailable={isFixing} onClick={() => downloadCopy(file)}>
            {isFixing ? "Fixing…" : "Download fixed copy"}
          </Button>
        )}
        {verdict && (
          <Button unavailable={!!task.value} onClick={report}>
            Report
          </Button>
        )}
        <Button onClick={() => remove(file)}>Remove</Button>
      </div>
      <FixOutcome file={file} />
      <Activity />
    </header>
  );
}
