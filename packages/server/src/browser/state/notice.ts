import { signal } from "@preact/signals";

/** The outcome of the user's last action, unless that has a place of its own. */
export const notice = signal<{ words: string; tone: "info" | "clean" | "incomplete" }>();

export function notify(words: string, tone: "info" | "clean" | "incomplete" = "info"): void {
  notice.value = { words, tone };
}
