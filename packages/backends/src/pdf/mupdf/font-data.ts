import type { FontData } from "@redact-audit/core/model/metrics";
import type { PDFObject, PDFPage } from "mupdf";
import { simpleWidths } from "../syntax/simple-widths.ts";

/** mupdf keeps this much of a font's name. */
const NAME_LENGTH = 31;

/** The font dictionaries of a page and of the forms that it draws. */
function fontsOf(page: PDFPage): PDFObject[] {
  const fonts: PDFObject[] = [];
  const visited = new Set<number>();
  const pending = [page.getObject().getInheritable("Resources")];
  for (const resources of pending) {
    if (!resources.isDictionary()) continue;
    resources.get("Font").forEach((font) => {
      if (font.isDictionary()) fonts.push(font);
    });
    resources.get("XObject").forEach((form) => {
      if (!form.isStream() || visited.has(form.asIndirect())) return;
      visited.add(form.asIndirect());
      pending.push(form.get("Resources"));
    });
  }
  return fonts;
}

/** A composite font keeps its name and program in its one descendant. */
const baseOf = (font: PDFObject): PDFObject =>
  font.get("DescendantFonts", 0).isDictionary() ? font.get("DescendantFonts", 0) : font;

function isNamed(font: PDFObject, name: string): boolean {
  const names = [
    font.get("BaseFont"),
    baseOf(font).get("BaseFont"),
    baseOf(font).get("FontDescriptor", "FontName"),
  ];
  return names.some((each) => each.asName().slice(0, NAME_LENGTH) === name);
}

function widthsOf(font: PDFObject): FontData["widths"] {
  const entries: number[] = [];
  font.get("Widths").forEach((entry) => {
    entries.push(entry.asNumber());
  });
  return simpleWidths(font.get("Encoding").asName(), font.get("FirstChar").asNumber(), entries);
}

function programOf(font: PDFObject): Uint8Array | undefined {
  const descriptor = baseOf(font).get("FontDescriptor");
  if (!descriptor.isDictionary()) return undefined;
  const stream = [descriptor.get("FontFile2"), descriptor.get("FontFile3")].find((file) => file.isStream());
  const buffer = stream?.readStream();
  const program = buffer?.asUint8Array().slice();
  buffer?.destroy();
  return program;
}

/** The widths and the program of the font called `name` on a page. */
export function readFontData(page: PDFPage, name: string): FontData | undefined {
  const font = fontsOf(page).find((each) => isNamed(each, name));
  return font && { widths: widthsOf(font), program: programOf(font) };
}
