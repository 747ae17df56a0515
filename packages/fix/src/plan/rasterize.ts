import { deflateSync } from "node:zlib";
import type { BackendDocument, BackendPage } from "@redact-audit/core/model/backend";
import { withPage } from "@redact-audit/core/model/with-page";
import type { FileEdit, PageEdit, Raster } from "../model/edits.ts";
import { burnIn } from "../model/outlines.ts";
import { emptyEdit } from "./page-edit-builder.ts";

/** 200 dpi, like an office scanner. */
const RASTER_SCALE = 200 / 72;
const MAX_PIXELS = 25e6;

/** Renders the page as it looks after the edit. Nothing that a reader cannot see survives this. */
async function rasterOf(page: BackendPage, edit: PageEdit): Promise<Raster> {
  const { width, height } = page.content;
  const scale = Math.min(RASTER_SCALE, Math.sqrt(MAX_PIXELS / (width * height)));
  const withoutGlyphs = [...edit.glyphs].flatMap(([id, { remove }]) => (remove ? id : []));
  const [pixels] = await page.render([
    { bbox: [0, 0, width, height], scale, withoutGlyphs, withoutPaints: edit.blurs },
  ]);
  burnIn(pixels, edit, scale);
  return {
    bbox: pixels.bbox,
    width: pixels.width,
    height: pixels.height,
    deflated: deflateSync(pixels.data),
  };
}

/** The same edit, with an image replacing each of these pages. */
export async function rasterized(
  file: BackendDocument,
  edit: FileEdit,
  numbers: number[],
): Promise<FileEdit> {
  const pages = new Map(edit.pages.map((page) => [page.page, page]));
  for (const number of numbers) {
    const planned = pages.get(number) ?? emptyEdit(number);
    pages.set(number, {
      ...planned,
      raster: await withPage(file, number, (page) => rasterOf(page, planned)),
    });
  }
  return { ...edit, pages: [...pages.values()] };
}
