import { counted } from "@redact-audit/core/text/printable";
import type { JSX } from "preact";
import { check, comparing, stopChecks } from "../../state/checks.ts";
import { counts, files } from "../../state/release.ts";
import { Button } from "../controls/button.tsx";
import { ProgressBar } from "../controls/progress-bar.tsx";

/** How far the checks have got, with the way to stop and to resume them. */
export function CheckProgress(): JSX.Element | null {
  const { pending } = counts.value;
  const total = files.value.length;
  if (comparing.value)
    return (
      <ProgressBar
        title="Comparing with the originals"
        progress={comparing.value.progress}
        unit="files"
        onStop={stopChecks}
      />
    );
  if (pending > 0)
    return (
      <ProgressBar
        title="Checking"
        progress={{ done: total - pending, total }}
        unit="files"
        onStop={stopChecks}
      />
    );
  const stopped = files.value.filter((file) => file.check.value.state === "stopped");
  if (stopped.length === 0) return null;
  return (
    <div class="progress">
      <span>Stopped, with {counted(stopped.length, "file")} not checked.</span>
      <Button onClick={() => check(stopped)}>Resume</Button>
    </div>
  );
}
