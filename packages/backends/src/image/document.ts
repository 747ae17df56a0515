import type { BackendDocument, BackendPage } from "@redact-audit/core/model/backend";
import type { Limits } from "@redact-audit/core/model/limits";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { ContentBuilder } from "../content-builder.ts";
import type { Bitmap, ImageFile } from "./bitmap.ts";
import { resample } from "./resample.ts";

const DAMAGED =
  "The image is damaged, or is of a rare kind that cannot be decoded. Get it again from its source, or convert it to PNG.";
const POINTS_IN_AN_INCH = 72;
/** Programs write 72 or 96 when they know no better, and nobody scans paper finer than the upper figure. */
const BELIEVABLE_RESOLUTION = [100, 1200];
/** The shorter side of a sheet of paper, in points. */
const SHEET = 612;
const NOTHING: Bitmap = { width: 0, height: 0, channels: 1, data: new Uint8Array() };

/** Pixels in a point. Failing a stated resolution, the picture is taken for a whole sheet, or a screen's view of part. */
function unitOf({ width, height, resolution = 0 }: Bitmap): number {
  const isStated = resolution >= BELIEVABLE_RESOLUTION[0] && resolution <= BELIEVABLE_RESOLUTION[1];
  return isStated ? resolution / POINTS_IN_AN_INCH : Math.max(1, Math.min(width, height) / SHEET);
}

/** A page of one paint, the picture, with a pixel to a unit. */
function pageOf(bitmap: Bitmap): BackendPage {
  const { width, height } = bitmap;
  const builder = new ContentBuilder(width, height);
  builder.addImage({ columns: width, rows: height, stencil: false }, [width, 0, 0, height, 0, 0], {
    opacity: 1,
  });
  return {
    content: { ...builder.finish(), unit: unitOf(bitmap) },
    problems: [],
    render: async (views) =>
      views.map((view) => resample(view.inkOf || view.withoutPaints?.includes(0) ? NOTHING : bitmap, view)),
    close: () => undefined,
  };
}

function asUnreadable(error: unknown): never {
  throw error instanceof UnreadableError ? error : new UnreadableError(DAMAGED);
}

async function openFile(bytes: Buffer, limits: Limits): Promise<ImageFile> {
  if (bytes.toString("latin1", 0, 2) === "BM") return (await import("./bmp.ts")).openBmp(bytes, limits);
  const { openWithSharp } = await import("./sharp.ts");
  return openWithSharp(bytes, limits).catch(asUnreadable);
}

/** Opens a PNG, JPEG, TIFF, BMP or WebP file. */
export async function openImage(bytes: Buffer, limits: Limits): Promise<BackendDocument> {
  const file = await openFile(bytes, limits);
  return {
    pageCount: file.pageCount,
    problems: [],
    page: (number) => file.decode(number - 1).then(pageOf, asUnreadable),
    metadata: async () => ({}),
    texts: async () => file.texts,
    close: async () => undefined,
  };
}
