import { type Box, height, width } from "@redact-audit/core/geometry/box";
import type { PageImage } from "@redact-audit/reporters/html/picture";
import type { FileView } from "../../state/file-view.ts";

/** What each layer over a page's picture is given. */
export interface LayerProps {
  view: FileView;
  /** The page in the picture, which may be behind the one that the user has asked for. */
  page: number;
  picture: PageImage;
}

/** The attributes that put an SVG element on `box`. */
export const placed = (box: Box) => ({ x: box[0], y: box[1], width: width(box), height: height(box) });
