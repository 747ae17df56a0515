// Makes remnants of the further pictures in an image or its metadata. sharp loads only when one is opened.
import type { Placement, Remnant } from "@redact-audit/core/model/backend";
import type { Limits } from "@redact-audit/core/model/limits";
import type { UnreadPart } from "@redact-audit/core/model/stores";
import type { Preview } from "../bytes/parts.ts";
import { imageTooLarge } from "../page-model/image-limit.ts";
import type { Bitmap } from "./bitmap.ts";
import { pageOf } from "./bitmap-page.ts";
import { sizeOfPicture } from "./parts/index.ts";

/** Each frame of an animation is compared with the main picture, up to this many. */
const MAX_FRAMES = 32;
/** The shorter side of a sheet of paper, in points. */
const SHEET = 612;
const BLANK: Bitmap = { width: 1, height: 1, channels: 1, data: Uint8Array.of(255) };

type Size = readonly [number, number];

/** The picture that a viewer shows, of which the previews are copies. */
export interface ShownPicture {
  bytes: Buffer;
  size: Size | undefined;
}

/** A viewer does not need these pictures, so one that cannot be decoded is unread and not a fault in the file. */
export class PreviewReader {
  readonly #limits: Limits;
  readonly #unread: UnreadPart[];
  #frames = 0;

  constructor(limits: Limits, unread: UnreadPart[]) {
    this.#limits = limits;
    this.#unread = unread;
  }

  remnantsOf(preview: Preview, shown: ShownPicture | undefined, former: boolean): Remnant[] {
    const { location, bytes, offset, frame } = preview;
    const isFrame = offset !== undefined || frame !== undefined;
    const size = isFrame ? shown?.size : sizeOfPicture(bytes);
    if (!size || (isFrame && ++this.#frames > MAX_FRAMES)) {
      this.#giveUp(location);
      return [];
    }
    const open = this.#opener(preview, size, offset && shown?.bytes);
    const remnant: Remnant = { location, kind: "preview", size, open, ...(!former && { spare: true }) };
    if (shown?.size)
      remnant.shown = { size: shown.size, open: this.#opener({ location, bytes: shown.bytes }, shown.size) };
    return [remnant];
  }

  #opener(picture: Preview, [columns, rows]: Size, background?: Buffer): Remnant["open"] {
    return async (
      { width, height }: Pick<Placement, "width" | "height"> = { width: columns, height: rows },
    ) => {
      const { decodePreview } = await import("./sharp.ts");
      const size = [Math.round(width), Math.round(height)] as const;
      const bitmap = imageTooLarge(columns * rows, this.#limits)
        ? undefined
        : await decodePreview(picture, size, background).catch(() => undefined);
      if (!bitmap) this.#giveUp(picture.location);
      return pageOf(bitmap ?? BLANK, Math.max(1, Math.min(...size) / SHEET));
    };
  }

  #giveUp(location: string): void {
    if (!this.#unread.some((part) => part.location === location))
      this.#unread.push({ code: "unread-picture", location });
  }
}
