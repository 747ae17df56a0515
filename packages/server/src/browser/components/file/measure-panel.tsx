import type { JSX } from "preact";
import { FileContent } from "../../state/file-content.ts";
import type { FileView } from "../../state/file-view.ts";
import { describeGap, points, whyUnmeasurable } from "../../wording/fits.ts";
import { Button } from "../controls/button.tsx";
import { useReply } from "../controls/use-reply.ts";
import { NameFits } from "./name-fits.tsx";

function whyNoGap(view: FileView, page: number): string {
  const hasLeak = view.content.findingsOn(page).some(({ severity, bbox }) => severity === "error" && bbox);
  const cause = view.measured.value ? "This gap cannot be measured" : `Page ${page} has no gap to measure`;
  return hasLeak
    ? `${cause}, because the redacted text is still in the file. Fix that first.`
    : `${cause}. A gap is where a redaction has taken words out of a line.`;
}

function Content({ view }: { view: FileView }): JSX.Element {
  const page = view.page.value;
  const { value: gaps = [], error, isStale } = useReply(String(page), () => view.content.gaps(page));
  const at = FileContent.indexOfGap(gaps, view.measured.value);
  const gap = gaps[at];
  if (isStale) return <p class="facts">Measuring…</p>;
  if (!gap)
    return (
      <p class="callout info">{error ? `This page cannot be measured. ${error}` : whyNoGap(view, page)}</p>
    );
  const obstacle = whyUnmeasurable(gap);
  const facts = {
    Width: points(gap.width),
    Font: gap.font ?? "Unknown",
    Size: gap.size ? points(gap.size) : "Unknown",
  };
  return (
    <>
      <header>
        <h2>
          Gap {at + 1} of {gaps.length} on page {page}
        </h2>
        {gaps.length > 1 && (
          <Button shortcut="M" repeats onClick={() => view.measureNext()}>
            Next gap
          </Button>
        )}
      </header>
      {obstacle ? (
        <p class="callout info">{obstacle}</p>
      ) : (
        <>
          <dl class="measures">
            {Object.entries(facts).map(([name, value]) => (
              <div key={name}>
                <dt class="facts">{name}</dt>
                <dd>{value}</dd>
              </div>
            ))}
          </dl>
          <p class="facts">{describeGap(gap)}</p>
          <NameFits view={view} page={page} place={gap.bbox} />
        </>
      )}
    </>
  );
}

/** What a properly applied redaction's width gives away. */
export const MeasurePanel = ({ view }: { view: FileView }): JSX.Element => (
  <section class="panel-body measure-panel" aria-label="Measure a gap">
    <Content view={view} />
  </section>
);
