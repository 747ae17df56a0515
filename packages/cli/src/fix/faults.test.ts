// The faults that users of other redactors report.
import { grow } from "@redact-audit/core/geometry/box";
import { buildPdf } from "@redact-audit/core/testing/build-pdf";
import { expect, it } from "vitest";
import { SHEET, scannedPdf, scanOf, sign, typeset, WHOLE } from "../../../detectors/src/scan.fixture.ts";
import { SECRET } from "../command.fixture.ts";
import { expanded, greysIn, mended, objectsOf, SSN, textOf, withPage } from "./mend.fixture.ts";

const LINE = `The witness, ${SECRET}, saw the van.`;
const REST = "The witness, , saw the van.";

it.each([
  ["falls short of both ends", -4.5],
  ["reaches the comma after it", 1],
])("removes the whole name, and only it, when its bar %s", async (_, overhang) => {
  const pdf = buildPdf((page) => page.box(grow(page.text(LINE).find(SECRET), overhang, 0)));
  expect(await textOf((await mended(pdf)).bytes)).toBe(REST);
});

it("leaves no fragment of the second of two regions on a line", async () => {
  const pdf = buildPdf((page) => {
    const line = page.text(`${SECRET} paid Anselm Thorne in cash.`, { state: "0.4 Tc 2 Tw 90 Tz" });
    const scale = (x, letters, spaces) => 72 + 0.9 * (x - 72 + 0.4 * letters + 2 * spaces);
    for (const [name, first, spaces] of [
      [SECRET, 0, 0],
      ["Anselm Thorne", 22, 3],
    ]) {
      const [x0, y0, x1, y1] = line.find(name);
      page.annotation("Redact", [
        scale(x0, first, spaces),
        y0,
        scale(x1, first + name.length, spaces + 1),
        y1,
      ]);
    }
  });
  const { bytes } = await mended(pdf);
  expect(await textOf(bytes)).toBe("paid in cash.");
  expect(expanded(bytes)).not.toMatch(/Redact|Anselm|Thorne|Marisol/);
});

it.each([
  ["a box", (page, bbox) => page.box(grow(bbox, 0, -1.5)), LINE, REST],
  ["a Redact mark", (page, bbox) => page.annotation("Redact", grow(bbox, 0, 1)), LINE, REST],
  ["an identifier", () => {}, `The witness, SSN ${SSN}, saw the van.`, "The witness, SSN , saw the van."],
])("keeps the lines above and below %s when leading is tight", async (_, cover, line, rest) => {
  const [above, below] = ["Judging by pages of gypsy jigs, quietly", "While the old lift held half the kit"];
  const pdf = buildPdf((page) => {
    page.text(above, { y: 100 });
    const text = page.text(line, { y: 111 });
    page.text(below, { y: 122 });
    if (line === LINE) cover(page, text.find(SECRET));
  });
  expect(await textOf((await mended(pdf)).bytes)).toBe(`${above} ${rest} ${below}`);
});

it.each([
  ["shown", "", true],
  ["shown with no appearance of its own", "", false],
  ["hidden", "/F 2", true],
])("empties a form field that is %s, and keeps its neighbour", async (_, flags, hasLook) => {
  const pdf = buildPdf((page, { objects, catalog }) => {
    const field = (name, value, top, more = "") => {
      const resources =
        "/Resources << /Font << /Helv << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> >> >>";
      const look = objects.addStream(
        `/Subtype /Form /BBox [0 0 150 20] ${resources}`,
        `BT /Helv 11 Tf 2 6 Td (${value}) Tj ET`,
      );
      const entries = `/FT /Tx /T (${name}) /V (${value}) /DV (${value}) /DA (/Helv 11 Tf 0 g) ${more}`;
      return page.annotation(
        "Widget",
        [72, top, 222, top + 20],
        hasLook ? `${entries} /AP << /N ${look} >>` : entries,
      );
    };
    catalog.push(`/AcroForm << /Fields [${field("ssn", SSN, 100, flags)} ${field("town", "Fenby", 140)}] >>`);
  });
  const { bytes } = await mended(pdf);
  expect(expanded(bytes)).not.toContain("4399");
  expect(await withPage(bytes, ({ content }) => content.annotations.map(({ field }) => field.value))).toEqual(
    ["", "Fenby"],
  );
});

it("drops a deleted annotation that lives on as an orphan, and one that served as a cover", async () => {
  const pdf = buildPdf((page, { objects }) => {
    page.annotation(
      "Square",
      page.text(LINE).find(SECRET),
      "/IC [0 0 0] /C [0 0 0] /Contents (Hides the driver)",
    );
    objects.add(`<< /Type /Annot /Subtype /Text /Rect [0 0 9 9] /Contents (Her SSN is ${SSN}) >>`);
  });
  const { bytes } = await mended(pdf);
  expect(expanded(bytes)).not.toMatch(/4399|Marisol|Hides the driver|Square/);
  expect(await greysIn(bytes, [150, 82, 220, 90])).toEqual([0, 0]);
});

it.each([
  ["a box on the scan", { after: (page, bar) => page.box(bar) }],
  ["a bar burnt into it", { retouch: (page, bar) => page.box(bar) }],
])("takes the text layer from under %s, and keeps the rest of it", async (_, how) => {
  const pdf = await scannedPdf({ secret: SECRET, layer: {}, ...how });
  const { bytes } = await mended(pdf);
  expect(await textOf(bytes)).toBe((await textOf(pdf)).replace(`${SECRET} `, ""));
  const [darkest, lightest] = await greysIn(bytes, [140, 70, 210, 78], { imageAlone: 0 });
  expect(lightest - darkest).toBeLessThan(8);
});

it("blanks the pixels of an identifier that a text layer gives away", async () => {
  const pdf = await scannedPdf({ secret: `SSN ${SSN}`, layer: { x: 32 } });
  const { bytes, findings } = await mended(pdf);
  const [x0, y0, x1, y1] = findings[0].bbox;
  // The layer lies two points to the right of the print.
  expect(await greysIn(bytes, [x0 - 2, y0 + 3, x1 - 3, y1 - 3], { imageAlone: 0 })).toEqual([0, 0]);
  expect(await textOf(bytes)).toContain("went to SSN on the first");
});

it("removes writing that is drawn as outlines, and keeps a rule that runs under the bar", async () => {
  const box = [100, 100, 260, 130];
  const pdf = buildPdf((page) => {
    page.raw("60 665 m 400 665 l S");
    sign(page, box);
    sign(page, [100, 200, 260, 230]);
    page.box(box);
  });
  const { bytes } = await mended(pdf);
  const shapes = await withPage(bytes, ({ content }) =>
    content.paints.map(({ kind, bbox }) => `${kind} ${Math.round(bbox[1] / 10)}`),
  );
  expect(shapes).toEqual(["stroke 13", "stroke 20", "fill 10"]);
});

it("blanks an image that two pages share on both, and keeps no whole copy of it", async () => {
  const { pixels, bar } = await scanOf({ secret: SECRET });
  const pdf = buildPdf((page, { objects, addPage }) => {
    const size = `/Width ${pixels.width} /Height ${pixels.height}`;
    const image = objects.addStream(
      `/Subtype /Image ${size} /BitsPerComponent 8 /ColorSpace /DeviceGray`,
      pixels.data,
    );
    page.place(image, WHOLE);
    page.box(bar);
    addPage(SHEET).place(image, WHOLE);
  }, SHEET);
  const { bytes, notices } = await mended(pdf);
  expect(objectsOf(bytes).filter(({ source }) => source.includes("/Image"))).toHaveLength(1);
  expect(await greysIn(bytes, grow(bar, -1), { number: 2 })).toEqual([0, 0]);
  expect(notices).toContain("A picture that was mended is on page 2 too, and has changed there.");
});

it("leaves a form that two pages share whole on the page that shows it in the clear", async () => {
  const pdf = buildPdf((page, { objects, addPage }) => {
    const font = "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>";
    const form = objects.addStream(
      `/Subtype /Form /BBox [0 0 612 792] /Resources << /Font << /F ${font} >> >>`,
      `BT /F 12 Tf 72 700 Td (${SECRET}) Tj ET`,
    );
    for (const each of [page, addPage()]) each.raw(`${each.resource("XObject", form)} Do`);
    page.box([70, 80, 170, 96]);
  });
  const { bytes } = await mended(pdf);
  expect([await textOf(bytes), await textOf(bytes, { number: 2 })]).toEqual(["", SECRET]);
});

it("removes both prints of false bold", async () => {
  const pdf = buildPdf((page) => {
    const bar = typeset(page, { secret: SECRET });
    typeset(page, { secret: SECRET, x: 30.3 });
    page.box(bar);
  }, SHEET);
  expect(expanded((await mended(pdf)).bytes)).not.toMatch(/Mar|tero/);
});

it("takes from under a Redact mark a signature and a tick that are annotations", async () => {
  const pdf = buildPdf((page, { objects }) => {
    const loop = (x) => `${x} 5 m ${x + 10} 30 ${x + 20} 30 ${x + 30} 5 c`;
    const look = objects.addStream("/Subtype /Form /BBox [0 0 200 30]", `${loop(10)} ${loop(150)} S`);
    page.annotation("Ink", [100, 100, 300, 130], `/InkList [[111 667 139 667]] /AP << /N ${look} >>`);
    page.annotation("Widget", [160, 105, 180, 125], `/FT /Btn /T (Veteran) /V /Yes /AP << /N ${look} >>`);
    page.annotation("Redact", [95, 95, 200, 135]);
  });
  const { bytes, notices } = await mended(pdf);
  expect(expanded(bytes)).not.toMatch(/InkList|Veteran|10 5 m/);
  expect(await greysIn(bytes, [250, 100, 280, 130])).toEqual([0, 255]);
  expect(notices).toContain("Applied 1 Redact mark.");
});
