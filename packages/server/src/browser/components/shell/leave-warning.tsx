import { useLayoutEffect } from "preact/hooks";

const warn = (event: Event): void => event.preventDefault();

/** While it is rendered, the browser asks before it reloads or leaves the page. */
export function LeaveWarning(): null {
  useLayoutEffect(() => {
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, []);
  return null;
}
