import type { Box } from "@redact-audit/core/geometry/box";
import type { ZipEntry } from "../../archive/zip.ts";
import { child, type XmlElement } from "../../xml/tree.ts";
import { pointsOf } from "../package/lengths.ts";
import type { OfficePackage } from "../package/package.ts";
import { WHOLE_PICTURE } from "../package/picture-uses.ts";
import type { OdfStyles } from "./styles.ts";

const POINTS_IN_AN_INCH = 72;
/** What LibreOffice assumes of a picture that states no resolution, for which the decoder gives 72. */
const SCREEN_DPI = 96;

/** The picture that a frame shows, and what its crop keeps. A crop is a length at the picture's own size. */
export async function pictureIn(
  pkg: OfficePackage,
  frame: XmlElement,
  styles: OdfStyles,
): Promise<{ entry: ZipEntry; kept: Box } | undefined> {
  const entry = pkg.entry(child(frame, "image")?.attributes.href?.replace(/^\.\//, "") ?? "");
  if (!entry) return undefined;
  const clip = styles.ofShape(frame, "graphic").clip ?? "";
  const [top = 0, right = 0, bottom = 0, left = 0] = (clip.match(/-?[\d.]+[a-z]*/g) ?? []).map(
    (length) => pointsOf(length) ?? 0,
  );
  if (Math.max(top, right, bottom, left) <= 0) return { entry, kept: WHOLE_PICTURE };
  const { default: sharp } = await import("sharp");
  try {
    const {
      width,
      height,
      density = POINTS_IN_AN_INCH,
    } = await sharp(entry.read(), { limitInputPixels: false }).metadata();
    const unit = (density === POINTS_IN_AN_INCH ? SCREEN_DPI : density) / POINTS_IN_AN_INCH;
    return {
      entry,
      kept: [
        (left * unit) / width,
        (top * unit) / height,
        1 - (right * unit) / width,
        1 - (bottom * unit) / height,
      ],
    };
  } catch {
    // A picture that cannot be decoded is reported when its part is read.
    return { entry, kept: WHOLE_PICTURE };
  }
}
