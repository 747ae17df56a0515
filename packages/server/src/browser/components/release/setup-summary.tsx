import { counted } from "@redact-audit/core/text/printable";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { checkAll } from "../../state/checks.ts";

import { changeSetup, linesOf, type Setup, setup } from "../../state/setup.ts";
import { task } from "../../state/task.ts";
import { describePreset } from "../../wording/presets.ts";
import { Button } from "../controls/button.tsx";
import { Dialog } from "../controls/dialog.tsx";
import { SetupFields } from "./setup-fields.tsx";
import { UnusedOriginals } from "./unused-originals.tsx";

function describe({ preset, terms, ocr, originals }: Setup): string {
  const names = linesOf(terms).length;
  return [
    describePreset(preset).title,
    names > 0 ? `${counted(names, "name")} listed` : "no names listed",
    originals.length > 0 ? counted(originals.length, "original") : "no originals",
    ocr ? "scans are read" : "scans are not read",
  ].join(" · ");
}

/** What the release is checked for, and the way to change that. */
export function SetupSummary(): JSX.Element {
  const [draft, setDraft] = useState<Setup>();
  function apply(next: Setup): void {
    setDraft(undefined);
    if (next === setup.value) return;
    changeSetup(next);
    checkAll();
  }
  return (
    <div class="setup-summary">
      <span class="facts">{describe(setup.value)}</span>
      <Button class="link" unavailable={!!task.value} onClick={() => setDraft(setup.value)}>
        Change the checks
      </Button>
      <UnusedOriginals />
      {draft && (
        <Dialog title="What to check for" onClose={() => setDraft(undefined)}>
          <SetupFields value={draft} onChange={setDraft} />
          <div class="actions">
            <Button class="primary" onClick={() => apply(draft)}>
              Apply and check again
            </Button>
            <Button onClick={() => setDraft(undefined)}>Cancel</Button>
          </div>
        </Dialog>
      )}
    </div>
  );
}
