// Pieces of PDF that several cases need.
import type { Colour } from "../model/colour.ts";
import type { PdfBuilder } from "../testing/build-pdf.ts";
import type { PageBuilder } from "../testing/page-builder.ts";

export const RED: Colour = [255, 0, 0];
export const GREEN: Colour = [0, 255, 0];
export const BLUE: Colour = [0, 0, 255];
export const YELLOW: Colour = [255, 255, 0];
export const GREY: Colour = [128, 128, 128];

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
