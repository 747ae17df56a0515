import type { Cover } from "../api/concealment.ts";
import { height, width } from "../geometry/box.ts";
import { brightness } from "../model/colour.ts";
import { isRedactionLabel } from "./wording.ts";

/** Below this brightness a cover is black to a reader, and black says "redacted". */
export const DARK = 80;
/** In points. Anything smaller is a bullet, a tick box or a rule. */
const SHORTEST_BAR = 10;
const THINNEST_BAR = 5;

/** Whether a cover is, by its look alone, a redaction: black with no heading on it, or labelled as one. */
export function looksLikeRedaction(cover: Cover, unit = 1): boolean {
  const sides = [width(cover.bbox) / unit, height(cover.bbox) / unit];
  if (Math.max(...sides) < SHORTEST_BAR || Math.min(...sides) < THINNEST_BAR) return false;
  if (cover.colour && brightness(cover.colour) < DARK)
    return cover.label === "" || isRedactionLabel(cover.label);
  return cover.annotation !== undefined && isRedactionLabel(cover.label);
}
