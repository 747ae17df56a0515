import type { Placement, Remnant } from "@redact-audit/core/model/backend";
import { type Address, get, numberOf, numericValue } from "./object-model.ts";
import type { Version } from "./version.ts";

/** The entries that give a page its size. */
export const GEOMETRY = ["MediaBox", "CropBox", "Rotate", "UserUnit"];

export const MASK_KEYS = ["SMask", "Mask"];

/** The content of a page that draws the XObject `/Picture`. */
export function pictureContent({ height, matrix: [a, b, c, d, e, f] }: Placement): string {
  // In PDF's own terms both the picture and the page have y upwards.
  const operands = [a, -b, -c, d, c + e, height - d - f].map((value) => value.toFixed(4));
  return `${operands.join(" ")} cm /Picture Do`;
}

type Description = Pick<Remnant, "location" | "kind" | "page" | "spare">;

export function pictureRemnant(version: Version, image: Address, description: Description): Remnant {
  const number = numberOf(image);
  const [width, height] = [numericValue(get(image, "Width")), numericValue(get(image, "Height"))];
  return {
    ...description,
    size: [width, height],
    open: (placement = { width, height, matrix: [width, 0, 0, height, 0, 0] }) =>
      version.drawPicture(number, placement, description.kind === "masked"),
  };
}
