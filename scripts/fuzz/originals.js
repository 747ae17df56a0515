// The valid files that the fuzzer mutates. Between them they reach every detector and image format.
import * as mupdf from "mupdf";
import sharp from "sharp";
import { buildPdf } from "../../dist/testing.js";
import { renderPage, scanOnto } from "../samples/raster.js";
import { workbooksAndMail } from "./workbooks-and-mail.js";

export const SECRET = "Odalys Brightwater";
const SIZE = { width: 320, height: 120 };

function sentence(page, options) {
  page.text("The ledgers were kept for six years.", { x: 14, y: 30, ...options });
  return page.text(`They went to ${SECRET} in May.`, { x: 14, ...options }).find(SECRET);
}

const covered = () => buildPdf((page) => page.box(sentence(page)), SIZE);

function drawn(page, pdf) {
  const bar = sentence(page);
  const cell = "/PatternType 1 /PaintType 1 /TilingType 1 /BBox [0 0 3 3] /XStep 3 /YStep 3 /Resources << >>";
  const hatch = page.resource("Pattern", pdf.objects.addStream(cell, "0 0 m 3 3 l 3 0 m 0 3 l S"));
  page.raw(`q /Pattern cs ${hatch} scn ${page.rect(bar)} f Q`);
  const ramp = "/Function << /FunctionType 2 /Domain [0 1] /C0 [0] /C1 [1] /N 1 >>";
  const shading = page.resource(
    "Shading",
    `<< /ShadingType 2 /ColorSpace /DeviceGray /Coords [0 0 99 0] ${ramp} >>`,
  );
  page.raw(`q 10 90 60 12 re W n ${shading} sh Q 12 w 90 94 m 120 99 150 89 180 94 c S`);
  const group = pdf.objects.addStream(
    "/Subtype /Form /BBox [0 0 99 99] /Group << /S /Transparency >>",
    "0 0 50 50 re f",
  );
  page.raw(
    `q ${page.resource("ExtGState", "<< /ca 0.5 /BM /Multiply >>")} gs ${page.resource("XObject", group)} Do Q`,
  );
  page.raw("q 40 0 0 9 200 90 cm BI /W 2 /H 1 /BPC 8 /CS /G ID \0\0 EI Q");
}

function annotated(page, pdf) {
  const bar = sentence(page);
  page.annotation("Square", bar, "/IC [0 0 0] /Contents (A note)");
  page.annotation("Redact", [14, 18, 80, 32], "/QuadPoints [14 102 80 102 14 88 80 88]");
  const field = page.annotation(
    "Widget",
    [14, 70, 160, 90],
    "/FT /Tx /T (SSN) /V (523-41-7789) /DA (/Helv 9 Tf)",
  );
  pdf.catalog.push(`/AcroForm << /Fields [${field}] >>`);
}

function hidden(page, pdf) {
  sentence(page, { color: [255, 255, 255] });
  const layer = pdf.objects.add("<< /Type /OCG /Name (Draft) >>");
  pdf.catalog.push(`/OCProperties << /OCGs [${layer}] /D << /OFF [${layer}] >> >>`);
  page.raw(`/OC ${page.resource("Properties", layer)} BDC`);
  page.text("An earlier draft said more.", { x: 14 });
  page.raw("EMC");
  sentence(pdf.addPage({ ...SIZE, entries: "/Rotate 90 /CropBox [5 5 200 110] /UserUnit 2" }), {
    state: "3 Tr",
  });
}

function stored(page, pdf) {
  const { objects } = pdf;
  page.raw(`/Span << /ActualText (They went to ${SECRET}) >> BDC`);
  page.text("They went to", { x: 14, y: 30 });
  page.raw("EMC");
  page.box([88, 19, 190, 33]);
  page.text("in May.", { x: 193, y: 30 });
  const outline = objects.add("null");
  const item = objects.add(
    `<< /Title (They went to ${SECRET} in May.) /Parent ${outline} /Dest [${page.ref} /Fit] >>`,
  );
  objects.set(outline, `<< /Type /Outlines /First ${item} /Last ${item} /Count 1 >>`);
  const file = objects.add(
    `<< /Type /Filespec /F (a.pdf) /EF << /F ${objects.addStream("", covered())} >> >>`,
  );
  const xmp = objects.addStream(
    "/Type /Metadata /Subtype /XML",
    "<x><dc:title>Ledgers &amp; more</dc:title></x>",
  );
  const tag = objects.add(`<< /S /Figure /Alt (A chart) /Pg ${page.ref} /K 0 >>`);
  pdf.catalog.push(`/Outlines ${outline} /Metadata ${xmp} /StructTreeRoot << /K [${tag}] >>`);
  pdf.catalog.push(`/Names << /EmbeddedFiles << /Names [(a) ${file}] >> >>`);
  pdf.trailer.push(`/Info ${objects.add("<< /Title (Ledgers) >>")}`);
  objects.addStream("", `BT /Font1 12 Tf 88 90 Td (${SECRET}) Tj ET`);
}

function scanned(page, pdf) {
  scanOnto(page, pdf, covered());
  sentence(page, { state: "3 Tr" });
}

function saved(pdf, options, change = () => {}) {
  const document = mupdf.Document.openDocument(pdf, "application/pdf").asPDF();
  change(document);
  return document.saveToBuffer(options).asUint8Array().slice();
}

function redactName(document) {
  const page = document.loadPage(0);
  page.createAnnotation("Redact").setRect([88, 38, 188, 50]);
  page.applyRedactions();
}

/** A 24-bit BMP, whose rows need no padding. */
function bmpOf(pixmap) {
  const header = Buffer.alloc(54);
  header.write("BM");
  const fields = { 10: 54, 14: 40, 18: pixmap.getWidth(), 22: -pixmap.getHeight(), 26: 1 | (24 << 16) };
  for (const [at, value] of Object.entries(fields)) header.writeInt32LE(value, Number(at));
  return Buffer.concat([header, Buffer.from(pixmap.getPixels())]);
}

/** Each as `[extension, bytes]`. */
export async function originals() {
  const plain = [drawn, annotated, hidden, stored, scanned].map((draw) => buildPdf(draw, SIZE));
  const pdfs = [
    covered(),
    ...plain,
    saved(plain[3], "compress,objstms"),
    saved(covered(), "encrypt=aes-128,owner-password=x"),
    saved(
      buildPdf((page) => sentence(page), SIZE),
      "incremental",
      redactName,
    ),
  ];
  const pixmap = renderPage(covered(), 144);
  const [bmp, png] = [bmpOf(pixmap), pixmap.asPNG()];
  const formats = ["png", "jpeg", "tiff", "webp"];
  const images = await Promise.all(
    formats.map(async (name) => [name, await sharp(png).toFormat(name).toBuffer()]),
  );
  return [...pdfs, ...pdfs]
    .map((bytes) => ["pdf", bytes])
    .concat(images, [["bmp", bmp]], workbooksAndMail(SECRET).files);
}
