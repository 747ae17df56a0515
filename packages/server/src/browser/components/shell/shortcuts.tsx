import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../controls/button.tsx";
import { Dialog } from "../controls/dialog.tsx";
import { useKeys } from "../controls/use-keys.ts";

const KEYS = [
  ["J K", "Next and previous finding"],
  ["L", "Show or hide the selected finding's text"],
  ["A", "Accept the selected finding"],
  ["R", "Redact more"],
  ["U", "Undo the last decision"],
  ["M", "Measure the next redaction on the page"],
  ["N P", "Next and previous page"],
  ["+ − 0", "Zoom in, out, and to fit"],
  ["] [", "Next and previous file"],
  ["Esc", "Leave a text box, a panel or the file"],
  ["O", "Add files"],
  ["?", "This list"],
];

export function Shortcuts(): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  useKeys({ "?": () => setOpen(true) });
  return (
    <>
      <Button class="for-keyboards quiet" shortcut="?" onClick={() => setOpen(true)}>
        Shortcuts
      </Button>
      {isOpen && (
        <Dialog title="Shortcuts" onClose={() => setOpen(false)}>
          <dl class="keys">
            {KEYS.map(([keys, words]) => (
              <div key={keys}>
                <dt>
                  {keys.split(" ").map((key) => (
                    <kbd key={key}>{key}</kbd>
                  ))}
                </dt>
                <dd>{words}</dd>
              </div>
            ))}
          </dl>
          <Button onClick={() => setOpen(false)}>Close</Button>
        </Dialog>
      )}
    </>
  );
}
