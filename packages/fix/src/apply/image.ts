// Rewrites an image file in its own format, with its areas black and without its metadata.

import type { Bitmap } from "@redact-audit/backends/image/bitmap";
import { openBmp } from "@redact-audit/backends/image/bmp";
import { openWithSharp } from "@redact-audit/backends/image/sharp";
import { type TiffPage, writeTiff } from "@redact-audit/backends/image/tiff";
import type { Limits } from "@redact-audit/core/model/limits";
import type { AppliedEdit, PageEdit } from "../model/edits.ts";
import { burnIn } from "../model/outlines.ts";
import { isBlackAndWhite, tiffPageOf, writeBmp, writeLike } from "./image-writers.ts";
import { placeLabels } from "./labels/layout.ts";
import { printLabel } from "./labels/print.ts";

export async function applyToImage(
  bytes: Uint8Array,
  edits: readonly PageEdit[],
  limits: Limits,
  onStep: () => void,
): Promise<Pick<AppliedEdit, "bytes" | "unlabeled" | "labelsInPixels">> {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const isBmp = buffer.toString("latin1", 0, 2) === "BM";
  const file = isBmp ? openBmp(buffer, limits) : await openWithSharp(buffer, limits);
  const isTiff = /^(II|MM)/.test(buffer.toString("latin1", 0, 2));
  const editsByPage = new Map(edits.map((edit) => [edit.page, edit]));
  const labelsInPixels: AppliedEdit["labelsInPixels"] = new Map();
  const unlabeled: number[] = [];
  const pages: Bitmap[] = [];
  const tiffPages: TiffPage[] = [];
  for (let number = 1; number <= file.pageCount; number++) {
    const page = await file.decode(number - 1);
    const asFax = isTiff && isBlackAndWhite(page);
    const edit = editsByPage.get(number);
    if (edit) {
      burnIn(page, edit, 1);
      const { placed, unprinted } = placeLabels(edit.bars, edit.unit);
      for (const label of placed.values()) printLabel(page, label);
      labelsInPixels.set(
        number,
        [...placed.values()].map(({ bbox }) => bbox),
      );
      for (const _ of unprinted) unlabeled.push(number);
    }
    // A TIFF can have hundreds of pages, so each is compressed before the next is decoded.
    if (isTiff) tiffPages.push(await tiffPageOf(page, asFax));
    else pages.push(page);
    onStep();
  }
  const copy = isTiff ? writeTiff(tiffPages) : isBmp ? writeBmp(pages[0]) : await writeLike(buffer, pages);
  return { bytes: copy, unlabeled, labelsInPixels };
}
