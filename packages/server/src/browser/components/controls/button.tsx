import type { ComponentChildren, JSX } from "preact";

interface Props {
  onClick(): void;
  children: ComponentChildren;
  class?: string;
  /** For a button whose content is a symbol, or repeats down a list. */
  label?: string;
  /** It keeps the focus while it is unavailable, which a disabled button would not. */
  unavailable?: boolean;
  pressed?: boolean;
  /** Each click of a double click counts. */
  repeats?: boolean;
  shortcut?: string;
}

export function Button({
  onClick,
  children,
  label,
  unavailable,
  pressed,
  repeats,
  shortcut,
  ...rest
}: Props): JSX.Element {
  return (
    <button
      type="button"
      class={rest.class}
      aria-label={label}
      aria-disabled={unavailable || undefined}
      aria-pressed={pressed}
      aria-keyshortcuts={shortcut}
      data-repeats={repeats || undefined}
      onClick={() => unavailable || onClick()}
    >
      {children}
      {shortcut && !label && (
        <span aria-hidden="true">
          <kbd>{shortcut}</kbd>
        </span>
      )}
    </button>
  );
}
