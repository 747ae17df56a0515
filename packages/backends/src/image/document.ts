import type { BackendDocument, OpenOptions, Remnant } from "@redact-audit/core/model/backend";
import type { Limits } from "@redact-audit/core/model/limits";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { Parts } from "../bytes/parts.ts";
import type { ImageFile } from "./bitmap.ts";
import { pageOf } from "./bitmap-page.ts";
import { findHoles, TRANSPARENT } from "./mask-holes.ts";
import { readImageParts } from "./parts/index.ts";
import { PreviewReader } from "./previews.ts";

const DAMAGED = {
  code: "damaged-image",
  reason:
    "The image is damaged, or uses an encoding that is not supported. Get it again from its source, or convert it to PNG.",
};

function asUnreadable(error: unknown): never {
  throw error instanceof UnreadableError ? error : new UnreadableError(DAMAGED);
}

async function openFile(bytes: Buffer, limits: Limits): Promise<ImageFile> {
  if (bytes.toString("latin1", 0, 2) === "BM") return (await import("./bmp.ts")).openBmp(bytes, limits);
  const { openWithSharp } = await import("./sharp.ts");
  return openWithSharp(bytes, limits).catch(asUnreadable);
}

/** Erasing part of a picture only makes it transparent. Its colors stay. */
function maskedRemnants({ planes, pageCount }: ImageFile): Remnant[] {
  if (!planes) return [];
  return Array.from({ length: pageCount }, (_, index) => ({
    location: pageCount > 1 ? `the transparent pixels of page ${index + 1}` : "the transparent pixels",
    kind: "masked",
    async holes() {
      const { width, height, data } = await planes.alpha(index).catch(asUnreadable);
      return findHoles(width, height, (x, y) => data[y * width + x] < TRANSPARENT);
    },
    open: () => planes.colors(index).then(pageOf, asUnreadable),
  }));
}

function remnantsOf(file: ImageFile, bytes: Buffer, { previews, options, unread }: Parts): Remnant[] {
  const frames = Array.from({ length: file.isAnimated ? file.pageCount - 1 : 0 }, (_, index) => ({
    location: `further frame ${index + 1}`,
    bytes,
    frame: index + 1,
  }));
  const reader = new PreviewReader(options.limits, unread);
  const shown = { bytes, size: file.size };
  const further = [...previews, ...frames].flatMap((preview) => reader.remnantsOf(preview, shown, true));
  return [...further, ...maskedRemnants(file)];
}

/** Opens a PNG, JPEG, TIFF, BMP or WebP file. */
export async function openImage(bytes: Buffer, options: OpenOptions): Promise<BackendDocument> {
  const file = await openFile(bytes, options.limits);
  const parts = new Parts(options);
  readImageParts(parts, bytes);
  const remnants = remnantsOf(file, bytes, parts);
  return {
    pageCount: file.pageCount,
    problems: [],
    page: (number) => file.decode(number - 1).then(pageOf, asUnreadable),
    metadata: async () => ({}),
    texts: async () => parts.texts,
    attachments: async () =>
      parts.files.map(({ location, bytes: inner }) => ({
        location,
        kind: options.recognizes?.(inner) ? "document" : "other",
        former: true,
        read: async () => inner,
      })),
    remnants: async () => remnants,
    unread: async () => parts.unread,
    close: async () => undefined,
  };
}
