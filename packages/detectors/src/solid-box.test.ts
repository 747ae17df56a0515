import { boxes } from "@redact-audit/analysis/plugin";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { describe, expect, test } from "vitest";
import { auditBytes, findingsOf } from "./audit.fixture.ts";
import { filing, flipped, hatch, NAME, state, swatch } from "./filing.fixture.ts";
import { solidBox } from "./solid-box.ts";

const WHITE = [255, 255, 255];
const find = (drawing, plan) => findingsOf(filing(drawing), [solidBox], plan);
const box = (options) => (page, bar) => page.box(bar, options);
const line = (page, bar, width) => {
  const [x0, y0, x1, y1] = flipped(page, bar);
  page.raw(`q ${width} w ${x0} ${(y0 + y1) / 2} m ${x1} ${(y0 + y1) / 2} l S Q`);
};
const strips =
  (count, color, gap = 0) =>
  (page, [x0, y0, x1, y1]) => {
    const step = (y1 - y0) / count;
    for (let i = 0; i < count; i++) page.box([x0, y0 + i * step, x1, y0 + (i + 1) * step - gap], { color });
  };
const translucent =
  (opacity, times = 1) =>
  (page, bar) => {
    for (let i = 0; i < times; i++) page.box(bar, { state: state(page, `/ca ${opacity}`) });
  };
const multiplied = (color) => (page, bar) => page.box(bar, { color, state: state(page, "/BM /Multiply") });
const labeled = (label, color, ink) => (page, bar) => {
  page.box(bar, { color });
  page.text(label, { x: bar[0] + 4, y: 218, size: 10, color: ink });
};
const masked = (level) => (page, bar, pdf) => {
  const gray = "/Subtype /Image /Width 1 /Height 1 /BitsPerComponent 8 /ColorSpace /DeviceGray";
  const mask = pdf.objects.addStream(gray, Uint8Array.of(level));
  page.place(pdf.objects.addStream(`${gray} /SMask ${mask}`, Uint8Array.of(0)), bar);
};
const inLayer = (list) => (page, bar, pdf) => {
  const layer = pdf.objects.add("<< /Type /OCG /Name (Bars) >>");
  pdf.catalog.push(`/OCProperties << /OCGs [${layer}] /D << /${list} [${layer}] >> >>`);
  page.raw(`/OC ${page.resource("Properties", layer)} BDC ${page.rect(bar)} f EMC`);
};

describe("a leak and its nearest clean twin", () => {
  test.each([
    ["a box", { after: box() }, { after: (page, bar) => page.raw(`${page.rect(boxes.grow(bar, 1))} S`) }],
    ["a white box", { after: box({ color: WHITE }) }, { before: box({ color: WHITE }) }],
    ["a red box", { after: box({ color: [200, 0, 0] }) }, { before: box({ color: [200, 0, 0] }) }],
    ["a black highlight", { before: box() }, { before: box({ color: [255, 255, 0] }) }],
    [
      "a near-black highlight",
      { before: box({ color: [20, 20, 20] }) },
      { before: box({ color: [110, 110, 110] }) },
    ],
    [
      "a thick stroke",
      { after: (page, bar) => line(page, bar, 13) },
      { after: (page, bar) => line(page, bar, 1) },
    ],
    ["black strips", { after: strips(7, [0, 0, 0]) }, { after: strips(2, [0, 0, 0], 6) }],
    ["white strips", { after: strips(5, WHITE) }, { before: strips(5, WHITE) }],
    ["a nearly opaque box", { after: translucent(0.92) }, { after: translucent(0.4) }],
    ["stacked translucent boxes", { after: translucent(0.6, 4) }, { after: translucent(0.2, 2) }],
    ["a multiplied box", { after: multiplied([0, 0, 0]) }, { after: multiplied([255, 255, 0]) }],
    [
      "an image",
      { after: (page, bar) => page.image(swatch(0), bar) },
      { before: (page, bar) => page.image(swatch(230), bar) },
    ],
    [
      "a fine image",
      { after: (page, bar) => page.image(swatch(0, 400, 60), bar) },
      { before: (page, bar) => page.image(swatch(230, 400, 60), bar) },
    ],
    [
      "an image behind",
      { before: (page, bar) => page.image(swatch(0, 400, 60), bar) },
      { before: (page, bar) => page.image(swatch(160), bar) },
    ],
    ["an image with a soft mask", { after: masked(255) }, { after: masked(40) }],
    ["a box in a layer", { after: inLayer("ON") }, { after: inLayer("ON"), secret: " ".repeat(20) }],
    [
      "a clipped page-wide fill",
      { after: (page, bar) => page.box([0, 0, 612, 792], { state: `${page.rect(bar)} W n` }) },
      {
        after: (page, bar) =>
          page.box([0, 0, 612, 792], { state: `${page.rect([bar[0], bar[3], bar[2], bar[3] + 1])} W n` }),
      },
    ],
    [
      "nested rectangles",
      { after: (page, bar) => page.raw(`${page.rect(boxes.grow(bar, 1))} ${page.rect(bar)} f`) },
      { after: (page, bar) => page.raw(`${page.rect(boxes.grow(bar, 1))} ${page.rect(bar)} f*`) },
    ],
    [
      "a bar from baseline to capitals",
      { after: (page, bar) => page.box([bar[0], 209.3, bar[2], 218]) },
      { after: (page, bar) => page.box([bar[0], 217, bar[2], 224]) },
    ],
    [
      "a labeled bar",
      { after: labeled("(b)(6)", [0, 0, 0], WHITE) },
      { after: labeled("(b)(6)", [0, 0, 0], WHITE), secret: " ".repeat(20) },
    ],
    ["a labeled white box", { after: labeled("[REDACTED]", WHITE) }, { after: labeled(NAME, WHITE) }],
    [
      "a pseudonym on a white box",
      { after: labeled("Jane Doe", WHITE) },
      { after: labeled("Jane Doe", WHITE), secret: "Jane Doe" },
    ],
  ])("%s", async (_, leak, twin) => {
    expect(await find(leak)).toEqual([`error p1 ${NAME}`]);
    expect(await find(twin)).toEqual([]);
  });
});

test("a bar in a layer that is off is a warning, and a panel is not", async () => {
  expect(await find({ after: inLayer("OFF") })).toEqual([`warning p1 ${NAME}`]);
  const panel = (page, _, pdf) => inLayer("OFF")(page, [0, 0, 612, 792], pdf);
  expect(await find({ after: panel })).toEqual([]);
});

test.each(["04/17/1988", "47", "$9,120", "Li"])("%s alone under a bar is an error", async (secret) => {
  expect(await find({ secret, after: box() })).toEqual([`error p1 ${secret}`]);
});

test.each(["XXXXXXXX", "[REDACTED]", "Name redacted", "(b)(7)(C)", "000-00-0000", "*****"])(
  "%s under a bar is info",
  async (secret) => {
    expect(await find({ secret, after: box() })).toEqual([]);
    expect(await find({ secret, after: box() }, { verbose: true })).toEqual([`info p1 ${secret}`]);
  },
);

test("one date under every bar is a placeholder, and different dates are not", async () => {
  const barred = (dates) =>
    buildPdf((page) => {
      for (const date of dates) page.box(page.text(`It was signed by ${date} that day.`).find(date));
    });
  expect(await findingsOf(barred(["01/02/2003", "01/02/2003", "01/02/2003"]), [solidBox])).toEqual([]);
  expect(await findingsOf(barred(["01/02/2003", "01/02/2003", "05/06/2007"]), [solidBox])).toHaveLength(3);
});

test("gives one finding for each cover and line, with the box of its text", async () => {
  let expected: readonly number[];
  const pdf = buildPdf((page) => {
    const first = page.text("Paid to Ines Marlowe Tobias Quell and others");
    expected = first.find("Ines Marlowe");
    page.box(boxes.grow(expected, 0, 2));
    page.box(first.find("Tobias Quell"));
    page.text("");
    page.box(boxes.union(page.text("14 Larch Row").bbox, page.text("Fenby").bbox));
  });
  const { findings } = await auditBytes(pdf, [solidBox]);
  expect(findings.map((finding) => finding.text)).toEqual([
    "Ines Marlowe",
    "Tobias Quell",
    "14 Larch Row",
    "Fenby",
  ]);
  expect(findings[0].bbox.map(Math.round)).toEqual(expected.map(Math.round));
  expect(findings[0]).toMatchObject({
    code: "under-black-bar",
    message: "Text is still present under a black box.",
  });
});

test("a box for each letter makes one finding", async () => {
  const after = (page, [x0, y0, x1, y1]) => {
    const step = (x1 - x0) / 18;
    for (let i = 0; i < 18; i++) page.box([x0 + i * step, y0, x0 + (i + 1) * step, y1]);
  };
  expect(await find({ after })).toEqual([`error p1 ${NAME}`]);
});

test("places a finding on the page as it is displayed", async () => {
  const [finding] = (await auditBytes(filing({ after: box(), page: { entries: "/Rotate 90" } }), [solidBox]))
    .findings;
  expect(finding.text).toBe(NAME);
  expect(finding.bbox.map(Math.round)).toEqual([571, 187, 585, 289]);
});

test("a whole paragraph under a black or white box leaks, and one under a slide's panel is a warning", async () => {
  const paragraph = [70, 185, 400, 242];
  const severities = async (after) => (await find({ after })).map((finding) => finding.split(" ")[0]);
  expect(await severities((page) => page.box(paragraph))).toEqual(["error", "error", "error"]);
  expect(await severities((page) => page.box(paragraph, { color: WHITE }))).toEqual([
    "error",
    "error",
    "error",
  ]);
  const panel = (page) => {
    page.box([40, 100, 570, 500], { color: [30, 90, 200] });
    page.text("Third quarter", { y: 140, size: 24, color: WHITE });
  };
  expect(await severities(panel)).toEqual(["warning", "warning", "warning"]);
});

test("lines under a white band leak, and are a warning where it is a banner with a logo", async () => {
  const band = (page) => page.box([60, 186, 420, 223], { color: WHITE });
  const banner = (page) => {
    band(page);
    page.image(swatch(90), [400, 190, 416, 206]);
  };
  const grades = async (after) => (await find({ after })).map((finding) => finding.split(" ")[0]);
  expect([await grades(band), await grades(banner)]).toEqual([
    ["error", "error"],
    ["warning", "warning"],
  ]);
});

test("a correction is a warning, and a new header stamp over an old one is info", async () => {
  expect(await find({ after: labeled("the holding company", WHITE) })).toEqual([`warning p1 ${NAME}`]);
  const restamp = (page) => {
    const old = page.text("Case 1:24-cv-00123 Document 7 Filed 03/04/24 Page 1 of 9", { y: 24 });
    page.box(boxes.grow(old.bbox, 20, 4), { color: WHITE });
    page.text("Case 1:24-cv-00123 Document 31-2 Filed 09/10/24 Page 4 of 12", { y: 24 });
  };
  expect(await find({ after: restamp })).toEqual([]);
});

test("simulated bold is visible, and under a bar it leaks once", async () => {
  const bold = (page, bar) => {
    for (const shift of [0.2, 0.4]) page.text(NAME, { x: bar[0] + shift, y: 218 });
  };
  expect(await find({ after: bold })).toEqual([]);
  const barred = (page, bar) => {
    bold(page, bar);
    page.box(boxes.grow(bar, 0.5));
  };
  expect(await find({ after: barred })).toEqual([`error p1 ${NAME}`]);
});

test("white text on a bar is a heading, not a leak", async () => {
  const pdf = buildPdf((page) => {
    page.box([60, 80, 550, 110]);
    page.text("Schedule of payments", { y: 100, color: WHITE });
  });
  expect(await findingsOf(pdf, [solidBox], { verbose: true })).toEqual([]);
});

test("a searchable scan's words leak under a bar, and nowhere else", async () => {
  const scan = (cover) =>
    buildPdf((page) => {
      page.image(swatch(250, 850, 1100), [0, 0, 612, 792]);
      const words = page.text(`Signed by ${NAME} today`, { state: "3 Tr" });
      if (cover) page.box(words.find(NAME));
    });
  expect(await findingsOf(scan(true), [solidBox])).toEqual([`error p1 ${NAME}`]);
  expect(await findingsOf(scan(false), [solidBox])).toEqual([]);
});

test("a box with a lattice on it is found without cross-hatch, and plain hatching is not", async () => {
  const lattice = (page, bar) => {
    page.box(bar);
    hatch(page, bar, { step: 12, ink: "0.4 G" });
  };
  expect(await find({ after: lattice })).toEqual([`error p1 ${NAME}`]);
  expect(await find({ after: hatch })).toEqual([]);
});

test("a properly applied redaction is info", async () => {
  expect(await find({ secret: " ".repeat(20), after: box() }, { verbose: true })).toEqual(["info p1"]);
});
