import { padded } from "@redact-audit/reporters/html/outlines";
import type { JSX } from "preact";
import { FileContent } from "../../state/file-content.ts";
import { useReply } from "../controls/use-reply.ts";
import { type LayerProps, placed } from "./layer.ts";

/** The page's properly applied redactions. A click measures one, as M does. */
export function GapOutlines({ view, page, picture }: LayerProps): JSX.Element {
  const { value = [], isStale } = useReply(String(page), () => view.content.gaps(page));
  const gaps = isStale ? [] : value;
  const measured = view.panel.value === "measure" ? FileContent.indexOfGap(gaps, view.measured.value) : -1;
  return (
    <g>
      {gaps.map(({ bbox }, at) => (
        // biome-ignore lint/a11y/noStaticElementInteractions: the panel beside the page has the same as buttons.
        <rect
          key={bbox.join()}
          class={at === measured ? "gap measured" : "gap"}
          {...placed(padded(bbox, picture))}
          onClick={() => view.measure(bbox)}
        >
          <title>Measure this redaction</title>
        </rect>
      ))}
    </g>
  );
}
