import type { Box } from "@redact-audit/core/geometry/box";
import type { JSX } from "preact";
import type { Mark } from "../../state/decisions.ts";
import type { FileView } from "../../state/file-view.ts";
import { Button } from "../controls/button.tsx";
import { LabelInput } from "./label-input.tsx";

/** In page units. */
const STEP = 4;
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-STEP, 0],
  ArrowRight: [STEP, 0],
  ArrowUp: [0, -STEP],
  ArrowDown: [0, STEP],
};

function nudged([left, top, right, bottom]: Box, [dx, dy]: [number, number], resizes: boolean): Box {
  if (resizes) return [left, top, Math.max(right + dx, left + STEP), Math.max(bottom + dy, top + STEP)];
  const [x, y] = [Math.max(dx, -left), Math.max(dy, -top)];
  return [left + x, top + y, right + x, bottom + y];
}

function MarkItem({ view, mark, number }: { view: FileView; mark: Mark; number: number }): JSX.Element {
  const log = view.file.log.value;
  function nudge(event: KeyboardEvent): void {
    if (!ARROWS[event.key]) return;
    event.preventDefault();
    view.goToPage(mark.page);
    const current = log?.current.value.marks[number - 1] ?? mark;
    log?.replaceMark(current, { ...current, bbox: nudged(current.bbox, ARROWS[event.key], event.shiftKey) });
  }
  return (
    <li>
      <button
        type="button"
        class="link"
        aria-describedby="mark-keys"
        onClick={() => view.goToPage(mark.page)}
        onKeyDown={nudge}
      >
        {number}. Page {mark.page}
      </button>
      <LabelInput
        view={view}
        title={`Label of redaction ${number}`}
        isTitleHidden
        value={mark.label ?? ""}
        onChange={(label) => log?.replaceMark(mark, { ...mark, label: label || undefined })}
      />
      <Button class="quiet" label={`Remove redaction ${number}`} onClick={() => log?.replaceMark(mark)}>
        ×
      </Button>
    </li>
  );
}

export function MarkList({ view }: { view: FileView }): JSX.Element {
  const log = view.file.log.value;
  const { marks } = view.file.decisions.value;
  // The last decision may be an acceptance, which this panel does not show.
  const changedMarks = (log?.earlier.value.at(-1)?.marks ?? marks) !== marks;
  return (
    <div class="marks">
      <header>
        <h2>{marks.length > 0 ? "Marked for redaction" : "Nothing is marked yet"}</h2>
        <Button shortcut="U" unavailable={!changedMarks} onClick={() => log?.undo()}>
          Undo
        </Button>
      </header>
      <ol>
        {marks.map((mark, at) => (
          <MarkItem key={at} view={view} mark={mark} number={at + 1} />
        ))}
      </ol>
      {marks.length > 0 && (
        <p id="mark-keys" class="facts for-keyboards">
          On a mark, the arrow keys move it, and with Shift they resize it.
        </p>
      )}
    </div>
  );
}
