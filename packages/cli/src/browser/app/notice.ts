import type { Content } from "../../html/markup.ts";
import { fill, one } from "../dom.ts";

/** Says something to screen readers alone. */
export function announce(words: string): void {
  one("[role=status]").textContent = words;
}

/** Says how an action on the open file is going. */
export function notify(words: Content, tone: "info" | "clean" | "incomplete" = "info"): void {
  const notice = Object.assign(one(".notice"), { className: `notice ${tone}`, hidden: false });
  fill(notice, words);
  announce(notice.textContent);
}
