import type { BackendPage } from "@redact-audit/core/model/backend";
import { ContentBuilder } from "../page-model/content-builder.ts";
import type { Bitmap } from "./bitmap.ts";
import { resample } from "./resample.ts";
import { statedUnitOf, unitOf } from "./unit.ts";

const NOTHING: Bitmap = { width: 0, height: 0, channels: 1, data: new Uint8Array() };

/** A page that holds only the image, with one unit for each pixel. */
export function pageOf(bitmap: Bitmap, unit = unitOf(bitmap)): BackendPage {
  const { width, height } = bitmap;
  const builder = new ContentBuilder(width, height);
  builder.addImage({ columns: width, rows: height, stencil: false }, [width, 0, 0, height, 0, 0], {
    opacity: 1,
  });
  return {
    content: { ...builder.finish(), unit, statedUnit: statedUnitOf(bitmap) },
    problems: [],
    render: async (views) =>
      views.map((view) => resample(view.inkOf || view.withoutPaints?.includes(0) ? NOTHING : bitmap, view)),
    close: () => undefined,
  };
}
