import { VERDICT_WORDS, VERDICTS } from "@redact-audit/reporters/wording/verdicts";
import type { JSX } from "preact";
import { verdictFilter } from "../../state/file-list.ts";
import { counts } from "../../state/release.ts";
import { Button } from "../controls/button.tsx";

/** How many files have each verdict. Each count filters the list. */
export const VerdictCounts = (): JSX.Element => (
  <fieldset class="verdict-counts">
    <legend class="visually-hidden">Show only the files with one verdict</legend>
    {VERDICTS.map((verdict) => (
      <Button
        key={verdict}
        class={counts.value[verdict] > 0 ? verdict : "none"}
        pressed={verdictFilter.value === verdict}
        onClick={() => {
          verdictFilter.value = verdictFilter.value === verdict ? undefined : verdict;
        }}
      >
        <b>{counts.value[verdict].toLocaleString("en")}</b> {VERDICT_WORDS[verdict]}
      </Button>
    ))}
  </fieldset>
);
