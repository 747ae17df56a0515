import { type Address, get, nameOf } from "./object-model.ts";

/**
 * What a stream is for.
 * - `structure`: a font, a color profile, a function or a table. It holds no content.
 * - `read`: metadata, a script, a field's value or an attachment, which has a reader of its own.
 * - `drawing` and `image`: a page can paint it.
 * - `appearance`: an annotation may paint it.
 * - `loose`: anything else, which no viewer shows.
 */
export type Role = "structure" | "read" | "drawing" | "image" | "appearance" | "loose";

/** How a stream was reached. */
export interface Route {
  /** The entry that it is the value of, or an item of. */
  key: string;
  /** The dictionary that has this entry, or 0. */
  holder: Address;
  /** The entry whose value that dictionary is. */
  outerKey: string;
}

const FONT_PROGRAM = /^(?:FontFile[23]?|CIDSet)$/;
const CHARACTER_MAP = /^(?:ToUnicode|Encoding|CIDToGIDMap|UseCMap)$/;
const COLOR_DATA = /^(?:ColorSpace|DestOutputProfile|JBIG2Globals)$/;
const STRUCTURAL_TYPE = /^(?:ObjStm|XRef|CMap)$/;
const STRUCTURAL_KEYS = ["FunctionType", "ShadingType", "HalftoneType"];
const PAINTED_PICTURE = /^(?:SMask|Mask|Thumb)$/;
const APPEARANCE = /^[NDR]$/;

export const isImage = (stream: Address): boolean =>
  get(stream, "Width") !== 0 && get(stream, "Height") !== 0;
export const isForm = (stream: Address): boolean =>
  nameOf(get(stream, "Subtype")) === "Form" || get(stream, "BBox") !== 0;

/** A key alone is not enough: any program can put any key in a dictionary of its own. */
function isStructure(stream: Address, { key, holder, outerKey }: Route): boolean {
  if (FONT_PROGRAM.test(key)) return get(holder, "FontName") !== 0 || get(holder, "Flags") !== 0;
  if (CHARACTER_MAP.test(key)) return get(holder, "Subtype") !== 0 || get(holder, "CMapName") !== 0;
  return (
    outerKey === "CharProcs" ||
    COLOR_DATA.test(key) ||
    STRUCTURAL_TYPE.test(nameOf(get(stream, "Type"))) ||
    STRUCTURAL_KEYS.some((entry) => get(stream, entry))
  );
}

export function roleOf(stream: Address, route: Route): Role {
  const { key, holder, outerKey } = route;
  const isOfPage =
    key === "Contents" && (nameOf(get(holder, "Type")) === "Page" || get(holder, "Parent") !== 0);
  if (isOfPage && !get(holder, "Rect")) return "drawing";
  if (isImage(stream)) return outerKey === "XObject" || PAINTED_PICTURE.test(key) ? "image" : "loose";
  if (!isForm(stream)) return isStructure(stream, route) ? "structure" : "loose";
  if (outerKey === "XObject" || key === "G" || get(stream, "PatternType")) return "drawing";
  return outerKey === "AP" || APPEARANCE.test(outerKey) ? "appearance" : "loose";
}
