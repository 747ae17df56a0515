import { signal } from "@preact/signals";
import type { Box } from "@redact-audit/core/geometry/box";
import type { JSX } from "preact";
import { FileContent } from "../../state/file-content.ts";
import type { FileView } from "../../state/file-view.ts";
import { conclusionOf, describeFit } from "../../wording/fits.ts";
import { useReply } from "../controls/use-reply.ts";
import { UserText } from "../controls/user-text.tsx";

/** The same names are usually tried on every gap of a release. */
const names = signal("");

/** Tests the user's names against one gap. */
export function NameFits({ view, page, place }: { view: FileView; page: number; place: Box }): JSX.Element {
  const candidates = names.value.trim();
  const {
    value: gaps = [],
    error,
    isStale,
  } = useReply(`${page} ${candidates}`, () => view.content.gaps(page, candidates));
  const gap = gaps[FileContent.indexOfGap(gaps, place)];
  const fits = gap?.candidates.toSorted((a, b) => Number(b.fits) - Number(a.fits)) ?? [];
  return (
    <>
      <label>
        Try some names or words, one per line
        <textarea
          name="candidates"
          rows={3}
          spellcheck={false}
          autocomplete="off"
          value={names.value}
          onInput={({ currentTarget }) => {
            names.value = currentTarget.value;
          }}
        />
      </label>
      <div role="status" aria-busy={isStale}>
        {error && <p class="callout incomplete">{error}</p>}
        {fits.length > 0 && (
          <p class={`conclusion callout ${fits[0].fits ? "review" : "info"}`}>{conclusionOf(gap)}</p>
        )}
      </div>
      <ul class="fits">
        {fits.map((fit) => (
          <li key={fit.candidate}>
            <UserText text={fit.candidate} />{" "}
            <span class={fit.fits ? "badge warning" : "facts"}>{describeFit(fit, gap)}</span>
          </li>
        ))}
      </ul>
    </>
  );
}
