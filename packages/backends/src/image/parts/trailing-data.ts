import type { Parts } from "../../bytes/parts.ts";
import { readUnknown } from "../../bytes/unknown-data.ts";
import type { Locate } from "./exif.ts";

const PICTURE = /^(?:ffd8ff|89504e47)/;

/** Accounts for what follows a picture's end. An editor that does not truncate the file leaves the original there. */
export function readTrailingData(parts: Parts, at: Locate, bytes: Buffer): void {
  const location = at("the data after the end of the image");
  if (PICTURE.test(bytes.toString("hex", 0, 4))) parts.previews.push({ location, bytes });
  readUnknown(parts, location, bytes);
}
