import type { JSX } from "preact";
import { notice } from "../../state/notice.ts";
import { adding } from "../../state/release.ts";
import { task } from "../../state/task.ts";
import { ProgressBar } from "./progress-bar.tsx";

/** The download that is in preparation, and how the last action ended. */
export function Activity(): JSX.Element {
  return (
    <div class="activity">
      {task.value && (
        <ProgressBar
          title={task.value.title}
          progress={task.value.progress}
          unit="files"
          onStop={task.value.stop}
        />
      )}
      <div role="status">
        {adding.value > 0 && <p class="callout info">Reading the files…</p>}
        {notice.value && <p class={`notice callout ${notice.value.tone}`}>{notice.value.words}</p>}
      </div>
    </div>
  );
}
