import { height, width } from "@redact-audit/core/geometry/box";
import type { JSX } from "preact";
import { type LayerProps, placed } from "./layer.ts";

/** In ems: the room that a label needs for each letter, and for its height. */
const LETTER_WIDTH = 0.6;
const LINE_HEIGHT = 1.4;
/** As a share of the page's height. */
const LARGEST_LABEL = 0.016;

/** The redactions that the user has marked on this page. The words show through until they are applied. */
export const MarkShapes = ({ view, page, picture }: LayerProps): JSX.Element => (
  <g>
    {view.file.decisions.value.marks
      .filter((mark) => mark.page === page)
      .map(({ bbox, label = "" }) => (
        <g key={bbox.join()} class="mark">
          <rect {...placed(bbox)} />
          <text
            x={(bbox[0] + bbox[2]) / 2}
            y={(bbox[1] + bbox[3]) / 2}
            font-size={Math.min(
              height(bbox) / LINE_HEIGHT,
              width(bbox) / (LETTER_WIDTH * label.length),
              LARGEST_LABEL * picture.height,
            )}
          >
            {label}
          </text>
        </g>
      ))}
  </g>
);
