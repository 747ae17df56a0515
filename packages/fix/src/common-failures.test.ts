// The failures that users of other redactors report.
import { grow } from "@redact-audit/core/geometry/box";
import { state } from "@redact-audit/detectors/filing.fixture";
import { SHEET, scannedPdf, scanOf, sign, typeset, WHOLE } from "@redact-audit/detectors/scan.fixture";
import { SECRET } from "@redact-audit/testing/command.fixture";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { expect, it } from "vitest";
import { expanded, fixed, fixOne, graysIn, objectsOf, SSN, textOf, withPage } from "./fix.fixture.ts";

const LINE = `The witness, ${SECRET}, saw the van.`;
const REST = "The witness, , saw the van.";

it.each([
  ["falls short of both ends", -4.5],
  ["reaches the comma after it", 1],
])("removes the whole name, and only it, when its bar %s", async (_, overhang) => {
  const pdf = buildPdf((page) => page.box(grow(page.text(LINE).find(SECRET), overhang, 0)));
  expect(await textOf((await fixed(pdf)).bytes)).toBe(REST);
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
  const { bytes } = await fixed(pdf);
  expect(await textOf(bytes)).toBe("paid in cash.");
  expect(expanded(bytes)).not.toMatch(/\/Redact\b|Anselm|Thorne|Marisol/);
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
  expect(await textOf((await fixed(pdf)).bytes)).toBe(`${above} ${rest} ${below}`);
});

it.each([
  ["shown", "", true],
  ["shown with no appearance of its own", "", false],
  ["hidden", "/F 2", true],
])("empties a form field that is %s, and keeps its neighbor", async (_, flags, hasAppearance) => {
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
        hasAppearance ? `${entries} /AP << /N ${look} >>` : entries,
      );
    };
    catalog.push(`/AcroForm << /Fields [${field("ssn", SSN, 100, flags)} ${field("town", "Fenby", 140)}] >>`);
  });
  const { bytes } = await fixed(pdf);
  expect(expanded(bytes)).not.toContain("4399");
  expect(await withPage(bytes, ({ content }) => content.annotations.map(({ field }) => field.value))).toEqual(
    ["[REDACTED]", "Fenby"],
  );
});

it("drops a deleted annotation that is still stored, and one that served as a cover", async () => {
  const pdf = buildPdf((page, { objects }) => {
    page.annotation(
      "Square",
      page.text(LINE).find(SECRET),
      "/IC [0 0 0] /C [0 0 0] /Contents (Hides the driver)",
    );
    objects.add(`<< /Type /Annot /Subtype /Text /Rect [0 0 9 9] /Contents (Her SSN is ${SSN}) >>`);
  });
  const { bytes } = await fixed(pdf);
  expect(expanded(bytes)).not.toMatch(/4399|Marisol|Hides the driver|Square/);
  expect(await graysIn(bytes, [150, 82, 220, 90])).toEqual([0, 0]);
});

it.each([
  ["a box on the scan", { after: (page, bar) => page.box(bar) }],
  ["a bar burned into it", { retouch: (page, bar) => page.box(bar) }],
])("removes the text layer under %s, and keeps the rest of it", async (_, how) => {
  const pdf = await scannedPdf({ secret: SECRET, layer: {}, ...how });
  const { bytes } = await fixed(pdf);
  expect(await textOf(bytes)).toBe((await textOf(pdf)).replace(`${SECRET} `, ""));
  const [darkest, lightest] = await graysIn(bytes, [140, 70, 210, 78], { imageAlone: 0 });
  expect(lightest - darkest).toBeLessThan(8);
});

it("blanks the pixels of an identifier that a text layer reveals", async () => {
  const pdf = await scannedPdf({ secret: `SSN ${SSN}`, layer: { x: 32 } });
  const { bytes, findings } = await fixed(pdf);
  const [x0, y0, x1, y1] = findings[0].bbox;
  // The layer is two points to the right of the print.
  expect(await graysIn(bytes, [x0 - 2, y0 + 3, x1 - 3, y1 - 3], { imageAlone: 0 })).toEqual([0, 0]);
  expect(await textOf(bytes)).toContain("went to SSN on the first");
});

it("removes writing that is drawn as outlines, and keeps a line that runs under the bar", async () => {
  const box = [100, 100, 260, 130];
  const pdf = buildPdf((page) => {
    page.raw("60 665 m 400 665 l S");
    sign(page, box);
    sign(page, [100, 200, 260, 230]);
    page.box(box);
  });
  const { bytes } = await fixed(pdf);
  const shapes = await withPage(bytes, ({ content }) =>
    content.paints.map(({ kind, bbox }) => `${kind} ${Math.round(bbox[1] / 10)}`),
  );
  // The text is "Redacted", for a screen reader.
  expect(shapes).toEqual(["stroke 13", "stroke 20", "fill 10", "text 12"]);
});

it("blanks an image that two pages share on both, and keeps no unredacted copy of it", async () => {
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
  const { bytes, notices } = await fixed(pdf);
  expect(objectsOf(bytes).filter(({ source }) => source.includes("/Image"))).toHaveLength(1);
  expect(await graysIn(bytes, grow(bar, -1), { number: 2 })).toEqual([0, 0]);
  expect(notices).toContain("A redacted image is also on page 2, so it was redacted there too.");
});

it("keeps a shared form intact on the page that shows it uncovered", async () => {
  const pdf = buildPdf((page, { objects, addPage }) => {
    const font = "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>";
    const form = objects.addStream(
      `/Subtype /Form /BBox [0 0 612 792] /Resources << /Font << /F ${font} >> >>`,
      `BT /F 12 Tf 72 700 Td (${SECRET}) Tj ET`,
    );
    for (const each of [page, addPage()]) each.raw(`${each.resource("XObject", form)} Do`);
    page.box([70, 80, 170, 96]);
  });
  const { bytes } = await fixed(pdf, { config: { detectors: { "missed-redaction": "off" } } });
  expect([await textOf(bytes), await textOf(bytes, { number: 2 })]).toEqual(["", SECRET]);
});

it.each([
  ["does not identify its letters", () => "fffd", []],
  [
    "gives the wrong letters",
    (code) => (code === 32 ? "fffd" : (code + 1).toString(16).padStart(4, "0")),
    ["removed-with-finding"],
  ],
])("removes a pattern from text whose font %s", async (_, letterOf, others) => {
  const pdf = buildPdf(
    (page, { objects }) => {
      const map = objects.addStream(
        "",
        "begincmap 1 begincodespacerange <00> <ff> endcodespacerange 95 beginbfchar " +
          Array.from({ length: 95 }, (_, at) => `<${(at + 32).toString(16)}> <${letterOf(at + 32)}>`).join(
            " ",
          ) +
          " endbfchar endcmap",
      );
      const font = objects.add(`<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /ToUnicode ${map} >>`);
      page.raw(`BT ${page.resource("Font", font)} 12 Tf 20 40 Td (${LINE}) Tj ET`);
    },
    { width: 300, height: 80 },
  );
  const { bytes, findings } = await fixed(pdf, { patterns: [SECRET] });
  expect(findings.map(({ code }) => code)).toEqual(["pattern-1", ...others]);
  expect(expanded(bytes)).toMatch(/The witness,.*saw the van/s);
  expect(expanded(bytes)).not.toMatch(/Mar|tero/);
  const plain = await fixOne(pdf);
  expect(plain.findings).toEqual([]);
  expect(plain.notices.join()).toContain("Text whose font does not identify its letters was not searched");
});

it("removes both prints of fake bold", async () => {
  const pdf = buildPdf((page) => {
    const bar = typeset(page, { secret: SECRET });
    typeset(page, { secret: SECRET, x: 30.3 });
    page.box(bar);
  }, SHEET);
  expect(expanded((await fixed(pdf)).bytes)).not.toMatch(/Mar|tero/);
});

it("removes signature and check mark annotations under a Redact mark", async () => {
  const pdf = buildPdf((page, { objects }) => {
    const loop = (x) => `${x} 5 m ${x + 10} 30 ${x + 20} 30 ${x + 30} 5 c`;
    const look = objects.addStream("/Subtype /Form /BBox [0 0 200 30]", `${loop(10)} ${loop(150)} S`);
    page.annotation("Ink", [100, 100, 300, 130], `/InkList [[111 667 139 667]] /AP << /N ${look} >>`);
    page.annotation("Widget", [160, 105, 180, 125], `/FT /Btn /T (Veteran) /V /Yes /AP << /N ${look} >>`);
    page.annotation("Redact", [95, 95, 200, 135]);
  });
  const { bytes, notices } = await fixed(pdf);
  expect(expanded(bytes)).not.toMatch(/InkList|Veteran|10 5 m/);
  expect(await graysIn(bytes, [250, 100, 280, 130])).toEqual([0, 255]);
  expect(notices).toContain("Applied 1 pending redaction, which had been marked but never applied.");
});

/** A browser draws blurred words as a picture, with the words on it in transparent text. */
function blurred(how: "image" | "soft mask") {
  const [width, height] = [240, 48];
  const smear = Uint8Array.from({ length: width * height }, (_, at) => {
    const [x, y] = [at % width, Math.floor(at / width)];
    return 90 * Math.sin((Math.PI * y) / height) ** 2 * (1 + 0.3 * Math.sin(x / 9));
  });
  const pdf = buildPdf((page, { objects }) => {
    const gray = `/Subtype /Image /Width ${width} /Height ${height} /BitsPerComponent 8 /ColorSpace /DeviceGray`;
    const mask = objects.addStream(gray, smear);
    const bottom = page.height - 208;
    if (how === "image")
      page.place(
        objects.addStream(`${gray} /SMask ${mask}`, new Uint8Array(smear.length)),
        [64, 184, 184, 208],
      );
    else {
      const group = objects.addStream(
        `/Subtype /Form /BBox [64 ${bottom} 184 ${bottom + 24}] /Group << /S /Transparency /CS /DeviceGray >> /Resources << /XObject << /M ${mask} >> >>`,
        `120 0 0 24 64 ${bottom} cm /M Do`,
      );
      page.raw(`q ${state(page, `/SMask << /S /Luminosity /G ${group} >>`)} 64 ${bottom} 120 24 re f Q`);
    }
    page.text(SECRET, { y: 200, state: state(page, "/ca 0") });
  });
  return { pdf, row: Buffer.from(smear.subarray((width * height) / 2).subarray(0, width)) };
}
const UNDER_BAR = [74, 193, 140, 201];
const ABOVE_BAR = [74, 186, 140, 189];

it("erases the picture of blurred words, and draws a bar in its place", async () => {
  const { pdf, row } = blurred("image");
  const hasPicture = (bytes) => objectsOf(bytes).some(({ stream }) => stream.includes(row));
  const { bytes } = await fixed(pdf);
  expect([hasPicture(pdf), hasPicture(bytes)]).toEqual([true, false]);
  expect(await graysIn(bytes, UNDER_BAR)).toEqual([0, 0]);
  expect(await graysIn(bytes, ABOVE_BAR)).toEqual([255, 255]);
});

it("verifies no copy whose blur is in a soft mask, unless the page is rasterized without it", async () => {
  const { pdf } = blurred("soft mask");
  expect(await fixOne(pdf)).toMatchObject({ status: "unproved", problems: [{ code: "image-not-editable" }] });
  const { bytes } = await fixed(pdf, { rasterize: true });
  expect(await graysIn(bytes, UNDER_BAR)).toEqual([0, 0]);
  expect(await graysIn(bytes, ABOVE_BAR)).toEqual([255, 255]);
});
