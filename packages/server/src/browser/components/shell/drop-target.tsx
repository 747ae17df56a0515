import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { droppedFiles } from "../../io/chosen-files.ts";
import { addToRelease } from "../controls/file-pickers.tsx";

const EVENTS = ["dragover", "dragleave", "drop"] as const;

/** Takes files that are dropped anywhere on the page. */
export function DropTarget(): JSX.Element | null {
  const [isOver, setOver] = useState(false);
  useLayoutEffect(() => {
    function onDrag(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      // With the set-up open, a dropped file may be an original, which must not join the release.
      if (document.querySelector("dialog[open]")) return;
      setOver(event.type === "dragover");
      if (event.type === "drop") void addToRelease(droppedFiles(event.dataTransfer));
    }
    for (const type of EVENTS) addEventListener(type, onDrag);
    return () => {
      for (const type of EVENTS) removeEventListener(type, onDrag);
    };
  }, []);
  return isOver ? <div class="dropping">Drop to check</div> : null;
}
