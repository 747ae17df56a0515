import type { Placement } from "@redact-audit/core/model/backend";
import { GEOMETRY, MASK_KEYS, pictureContent } from "../../../objects/remnants.ts";
import type { ContentHost } from "../../../objects/version.ts";
import { dictOf } from "../engine/dict-of.ts";
import { parser } from "../engine/engine.ts";
import type { Dict, Stream, XRef } from "../engine/parser-types.ts";
import { fetchNumber } from "./cross-references.ts";

// Each of these gives the dictionary of a page that draws a remnant.

function inheritedEntries(xref: XRef, page: number, keys: string[]): Record<string, unknown> {
  const dict = fetchNumber(xref, page);
  return Object.fromEntries(keys.map((key) => [key, parser.getInheritableProperty({ dict, key })]));
}

export function picturePage(xref: XRef, number: number, placement: Placement, withoutMask = false): Dict {
  const picture = fetchNumber(xref, number) as Stream;
  for (const key of withoutMask ? MASK_KEYS : []) picture.dict.set(key, null);
  // A thumbnail need not say that it is an image.
  picture.dict.set("Subtype", parser.Name.get("Image"));
  return dictOf(xref, {
    MediaBox: [0, 0, placement.width, placement.height],
    Resources: dictOf(xref, { XObject: dictOf(xref, { Picture: picture }) }),
    Contents: new parser.StringStream(pictureContent(placement)),
  });
}

export const orphanPage = (xref: XRef, number: number): Dict =>
  dictOf(xref, inheritedEntries(xref, number, [...GEOMETRY, "Resources", "Contents"]));

export function contentPage(xref: XRef, number: number, { host, fonts }: ContentHost): Dict {
  const stream = fetchNumber(xref, number) as Stream;
  const { Resources, ...geometry } = inheritedEntries(xref, host, [...GEOMETRY, "Resources"]);
  const sources = [stream.dict.get("Resources"), Resources].filter((source) => source instanceof parser.Dict);
  const extraFonts = Object.fromEntries(Array.from(fonts, ([name, font]) => [name, parser.Ref.get(font, 0)]));
  // Of the dictionaries that are merged, the first to have a key wins.
  const merge = (dictArray: unknown[]): Dict => parser.Dict.merge({ xref, dictArray, mergeSubDicts: false });
  const Font = merge([...sources.map((source) => source.get("Font")), dictOf(xref, extraFonts)]);
  return dictOf(xref, {
    ...geometry,
    Resources: merge([dictOf(xref, { Font }), ...sources]),
    Contents: stream,
  });
}
