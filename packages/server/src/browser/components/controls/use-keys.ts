import { useLayoutEffect, useRef } from "preact/hooks";

const TYPING = "input:not([type=checkbox], [type=radio]), textarea, select";

/** Binds single keys, except while the user types. "Control+z" stands for that key with Ctrl or Command. */
export function useKeys(actions: Record<string, () => void>): void {
  const latest = useRef(actions);
  latest.current = actions;
  useLayoutEffect(() => {
    function onKey(event: KeyboardEvent): void {
      const { target, key, ctrlKey, metaKey, altKey } = event;
      if (!(target instanceof HTMLElement) || target.closest("dialog") || altKey) return;
      if (target.matches(TYPING)) {
        if (key === "Escape") target.closest<HTMLElement>("[tabindex='-1']")?.focus({ preventScroll: true });
        return;
      }
      const act =
        latest.current[
          `${ctrlKey || metaKey ? "Control+" : ""}${key.length === 1 ? key.toLowerCase() : key}`
        ];
      if (!act) return;
      event.preventDefault();
      act();
    }
    document.addEventListener("keydown", onKey);
    return () => document.removeEventListener("keydown", onKey);
  }, []);
}
