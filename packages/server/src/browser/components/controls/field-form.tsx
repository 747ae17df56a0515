import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

interface Props {
  label: string;
  /** What its button says. */
  action: string;
  /** Returns why the value cannot be used, if it cannot. */
  onSubmit(value: string): string | undefined | Promise<string | undefined>;
  onCancel?(): void;
  isSecret?: boolean;
  takesFocus?: boolean;
  children?: ComponentChildren;
}

/** A form that asks for one line of text. */
export function FieldForm({
  label,
  action,
  onSubmit,
  onCancel,
  isSecret,
  takesFocus,
  children,
}: Props): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const [problem, setProblem] = useState<string>();
  useLayoutEffect(() => {
    if (takesFocus) input.current?.focus();
  }, [takesFocus]);
  async function submit(event: Event): Promise<void> {
    event.preventDefault();
    const value = input.current?.value ?? "";
    setProblem(await onSubmit(value));
  }
  function cancelOnEscape(event: KeyboardEvent): void {
    if (event.key !== "Escape" || !onCancel) return;
    event.stopPropagation();
    onCancel();
  }
  return (
    <form class="field-form" onSubmit={submit} onKeyDown={cancelOnEscape}>
      <label>
        {label}
        <input
          ref={input}
          {...(isSecret ? { type: "password" } : { type: "text" })}
          required
          autocomplete="off"
          spellcheck={false}
        />
      </label>
      {children}
      {problem && (
        <p class="callout incomplete" role="alert">
          {problem}
        </p>
      )}
      <div class="actions">
        <button type="submit" class="primary">
          {action}
        </button>
        {onCancel && (
          <button type="button" onClick={onCancel}>
            Cancel
          </button>
        )}
      </div>
    </form>
  );
}
