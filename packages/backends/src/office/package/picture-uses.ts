import type { Box } from "@redact-audit/core/geometry/box";
import type { HiddenInFile } from "@redact-audit/core/model/hidden";
import type { ZipEntry } from "../../archive/zip.ts";

export const WHOLE_PICTURE: Box = [0, 0, 1, 1];
/** A crop that takes less than this share off each side only trims a margin. */
const TRIM = 0.02;

const CROPPED = {
  cause: "cropped",
  description: "The cropped-off part of a picture is still in the file.",
  remedy:
    "Select the picture and use Compress Pictures with “Delete cropped areas of pictures” (in LibreOffice, Compress).",
} as const;
const COVERED = {
  cause: "covered",
  description: "A shape covers part of a picture, which is still whole under it.",
  remedy: "Erase that part in an image editor, and insert the picture again.",
} as const;

const isWhole = (kept: Box): boolean => Math.max(kept[0], kept[1], 1 - kept[2], 1 - kept[3]) < TRIM;

/** How much of each picture the document shows. Boxes are in fractions of the picture's width and height. */
export class PictureUses {
  readonly #uses = new Map<ZipEntry, { kept: Box[]; covered: Box[] }>();

  /** Records one place where a picture is drawn: what its crop keeps, and what shapes cover. */
  add(picture: ZipEntry | undefined, kept: Box = WHOLE_PICTURE, covered: readonly Box[] = []): void {
    if (!picture) return;
    const uses = this.#uses.get(picture) ?? { kept: [], covered: [] };
    uses.kept.push(kept);
    for (const box of covered) uses.covered.push(box);
    this.#uses.set(picture, uses);
  }

  hiddenIn(picture: ZipEntry): HiddenInFile[] {
    const { kept = [], covered = [] } = this.#uses.get(picture) ?? {};
    return [
      ...(kept.length > 0 && !kept.some(isWhole) ? [{ ...CROPPED, outside: kept }] : []),
      ...(covered.length > 0 ? [{ ...COVERED, inside: covered }] : []),
    ];
  }
}
