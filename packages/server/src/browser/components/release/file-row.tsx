import { printable } from "@redact-audit/core/text/printable";
import { VERDICT_WORDS } from "@redact-audit/reporters/wording/verdicts";
import type { JSX } from "preact";
import { reasonFor } from "../../../release/reasons.ts";
import { open } from "../../state/navigation.ts";
import { removeFile } from "../../state/release.ts";
import type { ReleaseFile } from "../../state/release-file.ts";
import { plain } from "../../wording/plain.ts";
import { Button } from "../controls/button.tsx";
import { FilePath } from "../controls/user-text.tsx";
import { NextStep } from "./next-step.tsx";

function Status({ file: { verdict, check } }: { file: ReleaseFile }): JSX.Element {
  if (verdict.value) return <span class={`badge ${verdict.value}`}>{VERDICT_WORDS[verdict.value]}</span>;
  return check.value.state === "checking" ? (
    <span class="badge info">Checking…</span>
  ) : (
    <span class="facts">Waiting</span>
  );
}

function why(file: ReleaseFile): string {
  if (file.isLocked) return file.password ? "That password is incorrect." : "Needs a password.";
  if (file.result.value) return reasonFor(file.result.value, plain);
  const progress = file.check.value.state === "checking" && file.progress.value;
  return progress && progress.total > 1 ? `${progress.done} of ${progress.total} pages done.` : "";
}

function remove(file: ReleaseFile): void {
  const row = document.querySelector(`[data-file="${file.id}"]`);
  (row?.nextElementSibling ?? row?.previousElementSibling)
    ?.querySelector("button")
    ?.focus({ preventScroll: true });
  removeFile(file);
}

export const FileRow = ({ file }: { file: ReleaseFile }): JSX.Element => (
  <tr data-file={file.id}>
    <th scope="row" class="name">
      <Button class="link" onClick={() => open(file)}>
        <FilePath path={file.path} />
      </Button>
    </th>
    <td class="verdict">
      <Status file={file} />
    </td>
    <td class="why">{why(file)}</td>
    <td class="state">
      <NextStep file={file} />
    </td>
    <td class="remove">
      <Button
        class="quiet"
        label={`Remove ${printable(file.path)} from the list`}
        onClick={() => remove(file)}
      >
        ×
      </Button>
    </td>
  </tr>
);
