import { audit } from "@redact-audit/cli";
import { imageOf, photograph } from "@redact-audit/detectors/scan.fixture";
import { CLEAN } from "@redact-audit/testing/command.fixture";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { describe, expect, it } from "vitest";
import { attach, expanded, fixOne, graysIn, textOf, withPage } from "./fix.fixture.ts";

const withExif = () =>
  imageOf(photograph())
    .withExif({ IFD0: { Artist: "stored-artist" } })
    .jpeg()
    .toBuffer();

async function sanitized(bytes) {
  const file = await fixOne(bytes, { sanitize: true });
  expect(file.problems).toEqual([]);
  return file;
}

async function loaded() {
  const jpeg = await withExif();
  return buildPdf((page, pdf) => {
    const { objects, catalog } = pdf;
    page.text("The committee met on Monday.");
    const image =
      "/Subtype /Image /Width 300 /Height 200 /ColorSpace /DeviceGray /BitsPerComponent 8 /Filter /DCTDecode";
    page.place(objects.addStream(image, jpeg), [72, 500, 222, 600]);
    page.annotation("Text", [300, 60, 320, 80], "/Contents (stored-comment)");
    page.annotation("Link", [72, 200, 150, 212], "/A << /S /URI /URI (https://example.org/kept) >>");
    page.annotation("Link", [72, 220, 150, 232], "/A << /S /JavaScript /JS (stored-click) >>");
    const field = page.annotation(
      "Widget",
      [72, 300, 220, 318],
      "/F 4 /FT /Tx /T (stored-name) /V (Room twelve) /DA (/Helv 10 Tf 0 g)",
    );
    const hidden = page.annotation("Widget", [72, 330, 220, 348], "/F 2 /FT /Tx /T (b) /V (stored-value)");
    const [off, on] = ["stored-off", "stored-on"].map((name) =>
      objects.add(`<< /Type /OCG /Name (${name}) >>`),
    );
    page.raw(`/OC ${page.resource("Properties", off)} BDC 1 0 0 rg 300 300 m 377.5 340 l 340 390 l f`);
    page.text("stored-layer", { y: 400 });
    page.raw(`EMC /OC ${page.resource("Properties", on)} BDC`);
    page.text("Shown in a layer.", { y: 420 });
    page.raw("EMC 700 100 m 788.25 140 l 740 190 l f");
    page.text("stored-margin", { x: 700, y: 300 });
    attach(pdf, "notes.bin", Buffer.from("\0\x01\x02stored-attachment\xff\xfe"));
    catalog.push(
      `/AcroForm << /Fields [${field} ${hidden}] >>`,
      `/OCProperties << /OCGs [${off} ${on}] /D << /OFF [${off}] >> >>`,
      "/OpenAction << /S /JavaScript /JS (stored-script) >>",
      `/Metadata ${objects.addStream("/Type /Metadata /Subtype /XML", "<x>stored-xmp</x>")}`,
    );
  });
}

const storing = (text, place) =>
  buildPdf((page, pdf) => {
    page.text("The committee met on Monday.");
    const source = buildPdf((inner) => inner.box(inner.text(text).bbox));
    place(pdf, pdf.objects.addStream("", source));
  });

it.each([
  ["a plain fix", {}],
  ["sanitizing", { sanitize: true }],
])("%s leaves out the editable document of a hybrid PDF, and says so", async (_, options) => {
  const pdf = storing("Odalys Fenwater", ({ trailer }, stream) =>
    trailer.push(`/AdditionalStreams [/application#2Fpdf ${stream}]`),
  );
  const { bytes, notices } = await fixOne(pdf, options);
  expect([expanded(pdf).includes("%PDF"), expanded(bytes).includes("%PDF")]).toEqual([true, false]);
  expect(notices).toContain("The copy leaves out the editable document that LibreOffice stored in this PDF.");
});

describe("sanitizing", () => {
  it("gives no copy that still has a file under a program's own key", async () => {
    const pdf = storing("", ({ catalog }, stream) => catalog.push(`/Source ${stream}`));
    const { problems } = await fixOne(pdf, { sanitize: true });
    expect(problems).toEqual([{ code: "not-sanitized", reason: "The copy would still have attachments." }]);
  });

  it("removes and counts all that is stored beside the pages, and keeps what they show", async () => {
    const pdf = await loaded();
    expect((await fixOne(pdf)).status).toBe("incomplete");
    const file = await sanitized(pdf);
    expect(file.sanitized).toEqual({
      metadata: 2,
      comments: 1,
      attachments: 1,
      scripts: 2,
      "form-data": 2,
      "hidden-layers": 1,
      "off-page-content": 1,
    });
    const traces = /stored-\w+|377\.5|788\.25/g;
    expect(new Set(expanded(pdf).match(traces)).size).toBe(13);
    expect([pdf, file.bytes].map((bytes) => Buffer.from(bytes).includes("stored-artist"))).toEqual([
      true,
      false,
    ]);
    expect(expanded(file.bytes).match(traces)).toBeNull();
    expect(expanded(file.bytes)).toContain("https://example.org/kept");
    expect(await textOf(file.bytes)).toMatch(
      /^The committee met on Monday\. (?=.*Room twelve)(?=.*Shown in a layer\.)/,
    );
    expect((await audit(file.bytes, { config: false })).files[0]).toMatchObject({
      status: "clean",
      findings: [],
    });
    expect((await sanitized(file.bytes)).sanitized).toEqual({});
  });

  it("removes the properties of a file whose pages need no change", async () => {
    const pdf = buildPdf((page, { objects, trailer }) => {
      page.text("The committee met on Monday.");
      trailer.push(`/Info ${objects.add("<< /Author (stored-author) >>")}`);
    });
    const file = await sanitized(pdf);
    expect(file.sanitized).toEqual({ metadata: 1 });
    expect([pdf, file.bytes].map((bytes) => expanded(bytes).includes("stored-author"))).toEqual([
      true,
      false,
    ]);
  });

  it("does not uncover what an annotation hid", async () => {
    const bbox = [100, 520, 160, 560];
    const pdf = buildPdf((page) => {
      page.text("The committee met on Monday.");
      page.image(photograph(), [72, 500, 222, 600]);
      page.annotation("Square", bbox, "/F 4 /IC [0 0 0] /C [0 0 0]");
    });
    const { bytes } = await sanitized(pdf);
    const { annotations, paints } = await withPage(bytes, ({ content }) => content);
    const imageAlone = paints.findIndex(({ kind }) => kind === "image");
    expect(annotations).toEqual([]);
    expect((await graysIn(bytes, [105, 525, 155, 555], { imageAlone }))[1]).toBeLessThan(20);
  });

  it("strips an image file that has no finding", async () => {
    const jpeg = await withExif();
    const has = async (options) => Buffer.from((await fixOne(jpeg, options)).bytes).includes("stored-artist");
    expect([await has({}), await has({ sanitize: true })]).toEqual([true, false]);
  });

  it("cannot be limited to some pages", async () => {
    await expect(fixOne(CLEAN, { sanitize: true, pages: "1" })).rejects.toThrow(
      "cannot be used with --pages",
    );
  });
});
