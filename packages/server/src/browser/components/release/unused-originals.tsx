import { counted } from "@redact-audit/core/text/printable";
import { listSome } from "@redact-audit/reporters/wording/results";
import type { JSX } from "preact";
import { lessons } from "../../state/lessons.ts";
import { setup } from "../../state/setup.ts";
import { verbFor } from "../../wording/plain.ts";
import { UserText } from "../controls/user-text.tsx";

const MOST_NAMED = 10;

/** The originals from which nothing was learned. */
export function UnusedOriginals(): JSX.Element | null {
  const used = new Set([...lessons.value.values()].flatMap(({ originals }) => originals));
  const unused = setup.value.originals.flatMap(({ path }) => (used.has(path) ? [] : path));
  if (lessons.value.size === 0 || unused.length === 0) return null;
  return (
    <p class="unused-originals callout review">
      <b>
        {counted(unused.length, "original")} {verbFor(unused.length, "was", "were")} not used:
      </b>{" "}
      <UserText text={listSome(unused, ", ", MOST_NAMED)} />.{" "}
      {verbFor(unused.length, "It matches", "They match")} no file of the release, or could not be read.
    </p>
  );
}
