import { printable } from "@redact-audit/core/text/printable";
import { linesOf } from "@redact-audit/reporters/wording/results";
import type { JSX } from "preact";

/** More than this may not fit, and then it scrolls. */
const SHORT_TEXT = 80;

/** What one finding, or a group of them, recovered. */
export function Recovered({ texts }: { texts: (string | undefined)[] }): JSX.Element {
  const text = [...new Set(texts)].filter(Boolean).join("\n");
  if (!text) return <p class="facts">There is no text to show.</p>;
  return (
    <p class="recovered" tabIndex={text.length > SHORT_TEXT || text.includes("\n") ? 0 : undefined}>
      <span class="visually-hidden">Recovered text: </span>
      <bdi>{linesOf(text).map(printable).join("\n")}</bdi>
    </p>
  );
}
