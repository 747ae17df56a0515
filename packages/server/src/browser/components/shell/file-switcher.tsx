import type { JSX } from "preact";
import { neighbor, open } from "../../state/navigation.ts";
import { files } from "../../state/release.ts";
import { Button } from "../controls/button.tsx";
import { useKeys } from "../controls/use-keys.ts";

function step(by: 1 | -1): void {
  const file = neighbor(by);
  if (file) open(file);
}

/** Leads from the open file to the release, and to the files beside it in the list. */
export function FileSwitcher(): JSX.Element {
  useKeys({ "]": () => step(1), "[": () => step(-1) });
  return (
    <nav class="file-switcher" aria-label="Files">
      <Button onClick={() => open()}>
        <span aria-hidden="true">← </span>All files
      </Button>
      {files.value.length > 1 && (
        <>
          <Button label="Previous file" unavailable={!neighbor(-1)} repeats onClick={() => step(-1)}>
            ‹
          </Button>
          <Button label="Next file" unavailable={!neighbor(1)} repeats onClick={() => step(1)}>
            Next file ›
          </Button>
        </>
      )}
    </nav>
  );
}
