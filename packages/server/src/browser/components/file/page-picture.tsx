import type { JSX } from "preact";
import { FindingOutlines } from "./finding-outlines.tsx";
import { GapOutlines } from "./gap-outlines.tsx";
import type { LayerProps } from "./layer.ts";
import { MarkShapes } from "./mark-shapes.tsx";

import { RedactionTool } from "./redaction-tool.tsx";

/** A page, and the layers over it. The panel beside it says the same in words. */
export function PagePicture(props: LayerProps): JSX.Element {
  const { view, page, picture } = props;
  const panel = view.panel.value;
  return (
    <div class="page-image">
      <img
        src={picture.image}
        width={Math.round(picture.width)}
        height={Math.round(picture.height)}
        alt={`Page ${page}`}
        draggable={false}
      />
      <FindingOutlines {...props} />
      <svg class="overlay layers" aria-hidden="true" viewBox={`0 0 ${picture.width} ${picture.height}`}>
        <MarkShapes {...props} />
        {panel !== "redact" && <GapOutlines {...props} />}
        {panel === "redact" && page === view.page.value && <RedactionTool key={page} {...props} />}
      </svg>
    </div>
  );
}
