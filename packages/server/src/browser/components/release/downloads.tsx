import type { JSX } from "preact";
import { downloadFixedCopies, fixableFiles } from "../../state/fixed-copies.ts";
import { downloadBaseline, downloadReport, downloadSignOff } from "../../state/records.ts";
import { counts, files } from "../../state/release.ts";
import { task } from "../../state/task.ts";
import { Button } from "../controls/button.tsx";
import { FixOptions } from "../controls/fix-options.tsx";

/** What can be downloaded for the whole release, once its checks are finished or stopped. */
export function Downloads(): JSX.Element {
  const unavailable = counts.value.pending > 0 || !!task.value;
  return (
    <div class="downloads">
      <div class="actions">
        {fixableFiles().length > 0 && (
          <Button class="primary" unavailable={unavailable} onClick={downloadFixedCopies}>
            Download all fixed copies
          </Button>
        )}
        <FixOptions />
      </div>
      <fieldset class="actions">
        <legend class="facts">For your records</legend>
        <Button unavailable={unavailable} onClick={() => downloadReport(files.value, "report.html")}>
          Report
        </Button>
        <Button unavailable={unavailable} onClick={() => downloadSignOff(files.value, "log")}>
          Redaction log
        </Button>
        <Button unavailable={unavailable} onClick={() => downloadSignOff(files.value, "certificate")}>
          Certificate
        </Button>
        {files.value.some(({ result }) => result.value?.baselined) && (
          <Button unavailable={unavailable} onClick={() => downloadBaseline(files.value)}>
            Accepted findings (baseline)
          </Button>
        )}
      </fieldset>
    </div>
  );
}
