import type { Box } from "@redact-audit/core/geometry/box";
import { child, descendants, type XmlElement } from "../../xml/tree.ts";
import type { OfficePackage } from "../package/package.ts";
import { shareOf } from "./theme.ts";

/** VML gives a crop as a fraction, or in 65,536ths with an "f" after it. */
const vmlShare = (value = "0"): number => Number.parseFloat(value) / (value.endsWith("f") ? 65_536 : 1) || 0;

/** What a `blipFill`, or VML's `imagedata`, keeps of its picture. */
export function keptBy(element: XmlElement): Box {
  if (element.name === "imagedata") {
    const { cropleft, croptop, cropright, cropbottom } = element.attributes;
    return [vmlShare(cropleft), vmlShare(croptop), 1 - vmlShare(cropright), 1 - vmlShare(cropbottom)];
  }
  const { l, t, r, b } = child(element, "srcRect")?.attributes ?? {};
  return [shareOf(l), shareOf(t), 1 - shareOf(r), 1 - shareOf(b)];
}

/** Records that `part` draws the picture of a `blipFill` or `imagedata`, and what is covered of it. */
export async function addPicture(
  pkg: OfficePackage,
  part: string,
  element: XmlElement,
  covered?: readonly Box[],
): Promise<void> {
  const { attributes } = child(element, "blip") ?? element;
  const target = await pkg.target(part, attributes["r:embed"] ?? attributes["r:id"] ?? attributes.relid);
  if (target) pkg.pictures.add(pkg.entry(target), keptBy(element), covered);
}

export const isPicture = ({ name }: XmlElement): boolean => name === "blipFill" || name === "imagedata";

/** Records every picture that is drawn in `root`, with its crop. */
export async function addPictures(pkg: OfficePackage, part: string, root: XmlElement): Promise<void> {
  for (const element of descendants(root).filter(isPicture)) await addPicture(pkg, part, element);
}
