import type { JSX } from "preact";
import type { FileView } from "../../state/file-view.ts";
import { Button } from "../controls/button.tsx";

/** Steps through the findings. It stands above the list, so it never covers one. */
export function Steps({ view }: { view: FileView }): JSX.Element {
  const { content, liftable } = view;
  const number = view.selected.value?.number;
  const total = view.items.value.length;
  return (
    <div class="steps">
      <Button
        label="Previous finding"
        shortcut="K"
        unavailable={number === 1}
        repeats
        onClick={() => view.step(-1)}
      >
        ↑
      </Button>
      <Button
        label="Next finding"
        shortcut="J"
        unavailable={number === total}
        repeats
        onClick={() => view.step(1)}
      >
        ↓
      </Button>
      <span class="position">
        {number?.toLocaleString("en") ?? "–"} of {total.toLocaleString("en")}
      </span>
      {liftable.length > 0 && (
        <Button unavailable={content.isLifting.value} onClick={() => content.toggle(liftable)}>
          {content.areLifted(liftable) ? "Hide all" : "Uncover all"}
        </Button>
      )}
    </div>
  );
}
