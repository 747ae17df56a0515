import { isPrintableLabel, tidyLabel } from "@redact-audit/core/model/label";
import type { JSX } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { FileView } from "../../state/file-view.ts";

const LONGEST_LABEL = 60;

interface Props {
  view: FileView;
  title: string;
  isTitleHidden?: boolean;
  value: string;
  onChange(label: string): void;
}

function problemWith(label: string, view: FileView): string | undefined {
  if (!isPrintableLabel(label))
    return "This label cannot be printed. Use only the letters and signs of Western European languages.";
  return view.content.quotesSecret(label)
    ? "This label repeats text that must stay secret. Use other words."
    : undefined;
}

/** What to print on a redaction, such as an exemption code. */
export function LabelInput({ view, title, isTitleHidden, value, onChange }: Props): JSX.Element {
  const id = useId();
  const field = useRef<HTMLInputElement>(null);
  const [problem, setProblem] = useState<string>();
  // Given as an attribute, the value would replace what the user is typing at each render.
  useLayoutEffect(() => {
    if (field.current) field.current.value = value;
    setProblem(undefined);
  }, [value]);
  function change({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    const label = tidyLabel(input.value);
    if (!problemWith(label, view)) onChange(label);
  }
  return (
    <div class="label-input">
      <label for={id} class={isTitleHidden ? "visually-hidden" : undefined}>
        {title}
      </label>
      <input
        ref={field}
        id={id}
        list="exemptions"
        maxLength={LONGEST_LABEL}
        placeholder="No label"
        autocomplete="off"
        aria-invalid={!!problem}
        aria-describedby={problem && `${id}-problem`}
        onInput={({ currentTarget }) => setProblem(problemWith(tidyLabel(currentTarget.value), view))}
        onChange={change}
      />
      {problem && (
        <p id={`${id}-problem`} role="alert">
          {problem} Until then, {value ? `the label is “${value}”` : "there is no label"}.
        </p>
      )}
    </div>
  );
}
