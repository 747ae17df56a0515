import type { JSX } from "preact";
import type { Progress } from "../../io/api.ts";
import { Button } from "./button.tsx";

interface Props {
  title: string;
  progress: Progress | undefined;
  /** What is being counted, in the plural. */
  unit: string;
  onStop(): void;
}

export function ProgressBar({ title, progress, unit, onStop }: Props): JSX.Element {
  const known = progress?.total ? progress : undefined;
  return (
    <div class="progress">
      <span>
        {title}
        {known
          ? `: ${known.done.toLocaleString("en")} of ${known.total.toLocaleString("en")} ${unit} done`
          : "…"}
      </span>
      {known ? (
        <progress aria-label={title} value={known.done} max={known.total} />
      ) : (
        <progress key="unknown" aria-label={title} />
      )}
      <Button onClick={onStop}>Stop</Button>
    </div>
  );
}
