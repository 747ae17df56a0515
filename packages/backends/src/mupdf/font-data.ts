import type { FontData } from "@redact-audit/core/model/metrics";
import type { PDFObject, PDFPage } from "mupdf";

/** mupdf keeps this much of a font's name. */
const NAME_LENGTH = 31;
const UNITS_IN_EM = 1000;

/** In WinAnsiEncoding, the codes of ASCII and of Latin-1's letters are their code points. */
const isLatin1 = (code: number): boolean => (code >= 0x20 && code < 0x7f) || (code >= 0xc0 && code <= 0xff);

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

function widthsOf(font: PDFObject): Map<string, number> {
  const widths = new Map<string, number>();
  if (font.get("Encoding").asName() !== "WinAnsiEncoding") return widths;
  const first = font.get("FirstChar").asNumber();
  font.get("Widths").forEach((entry, index) => {
    const code = first + Number(index);
    // Word gives 0 for each letter that the document does not use.
    if (isLatin1(code) && entry.asNumber() > 0)
      widths.set(String.fromCharCode(code), entry.asNumber() / UNITS_IN_EM);
  });
  return widths;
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

/** The widths and the program of the font that goes by `name` on a page. */
export function readFontData(page: PDFPage, name: string): FontData | undefined {
  const font = fontsOf(page).find((each) => isNamed(each, name));
  return font && { widths: widthsOf(font), program: programOf(font) };
}
