import type { Box } from "../geometry/box.ts";
import type { Annotation } from "./content.ts";

/** What a Redact mark says must go: its quads, or its whole box if it has none. Other annotations give none. */
export function regionsToRedact({ subtype, quads, bbox }: Annotation): Box[] {
  if (subtype !== "Redact") return [];
  return quads.length > 0 ? quads : [bbox];
}
