// Pieces of PDF that several cases need.
import type { Color } from "@redact-audit/core/model/color";
import type { PdfBuilder } from "../pdf-builder/build-pdf.ts";
import type { PageBuilder } from "../pdf-builder/page-builder.ts";

export const RED: Color = [255, 0, 0];
export const GREEN: Color = [0, 255, 0];
export const BLUE: Color = [0, 0, 255];
export const YELLOW: Color = [255, 255, 0];
export const GRAY: Color = [128, 128, 128];

export const TRANSPARENCY_GROUP = "/Group << /S /Transparency /CS /DeviceRGB >>";

/** Resources with Courier as `/F`. Each of its glyphs is 0.6 em wide. */
export const COURIER = "/Resources << /Font << /F << /Type /Font /Subtype /Type1 /BaseFont /Courier >> >> >>";

/** The operator that sets an ExtGState of these entries. */
export const state = (page: PageBuilder, entries: string): string =>
  `${page.resource("ExtGState", `<< ${entries} >>`)} gs`;

/** The reference of a form XObject. */
export const form = (pdf: PdfBuilder, content: string, entries = "", bbox = "0 0 300 200"): string =>
  pdf.objects.addStream(`/Type /XObject /Subtype /Form /BBox [${bbox}] ${entries}`, content);

/** The operator that paints an XObject. */
export const paint = (page: PageBuilder, ref: string): string => `${page.resource("XObject", ref)} Do`;

/** The references of two layers, one on and one off. */
export function layers(pdf: PdfBuilder): { on: string; off: string } {
  const [on, off] = ["On", "Off"].map((name) => pdf.objects.add(`<< /Type /OCG /Name (${name}) >>`));
  pdf.catalog.push(`/OCProperties << /OCGs [${on} ${off}] /D << /Order [${on} ${off}] /OFF [${off}] >> >>`);
  return { on, off };
}

/** The cross-reference offset of the object that contains `text`. */
export const offsetOf = (file: string, text: string): string =>
  String(file.lastIndexOf("\n", file.lastIndexOf(" 0 obj", file.indexOf(text))) + 1).padStart(10, "0");

/** A copy of a file with its text changed. */
export const edited = (bytes: Uint8Array, edit: (file: string) => string): Uint8Array =>
  Buffer.from(edit(Buffer.from(bytes).toString("latin1")), "latin1");
