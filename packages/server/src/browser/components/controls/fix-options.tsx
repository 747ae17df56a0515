import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { fixOptions } from "../../state/fix-options.ts";
import { task } from "../../state/task.ts";
import { Button } from "./button.tsx";
import { Dialog } from "./dialog.tsx";

const TITLE = "Options for fixed copies";
const OPTIONS = [
  {
    name: "sanitize",
    label: "Remove metadata, comments and attachments",
    help: "Also scripts, form data, hidden layers and anything off the page. Every PDF and picture then gets a fixed copy, even one with no leak.",
  },
  {
    name: "roundGaps",
    label: "Disguise the width of each gap",
    help: "Words on the line move slightly, so that a gap shows only roughly how long the removed words were. Some gaps, such as those in a scan, stay as they are.",
  },
] as const;

/** What fixed copies do beyond removing leaks, and the button that opens those choices. */
export function FixOptions(): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const chosen = OPTIONS.filter(({ name }) => fixOptions.value[name]).length;
  return (
    <>
      <Button class="link" unavailable={!!task.value} onClick={() => setOpen(true)}>
        {chosen > 0 ? `${TITLE} (${chosen} on)` : TITLE}
      </Button>
      {isOpen && (
        <Dialog title={TITLE} onClose={() => setOpen(false)}>
          <div class="setup-fields">
            {OPTIONS.map(({ name, label, help }) => (
              <div key={name}>
                <label class="choice">
                  <input
                    type="checkbox"
                    checked={!!fixOptions.value[name]}
                    aria-describedby={`${name}-help`}
                    onChange={({ currentTarget }) => {
                      fixOptions.value = { ...fixOptions.value, [name]: currentTarget.checked };
                    }}
                  />
                  {label}
                </label>
                <p id={`${name}-help`} class="facts">
                  {help}
                </p>
              </div>
            ))}
          </div>
          <div class="actions">
            <Button class="primary" onClick={() => setOpen(false)}>
              Done
            </Button>
          </div>
        </Dialog>
      )}
    </>
  );
}
