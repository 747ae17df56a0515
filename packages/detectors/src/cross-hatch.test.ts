import { expect, test } from "vitest";
import { auditBytes, findingsOf } from "./audit.fixture.ts";
import { crossHatch } from "./cross-hatch.ts";
import { filing, flipped, hatch, NAME, state } from "./filing.fixture.ts";
import { solidBox } from "./solid-box.ts";

const LEAK = [`error p1 ${NAME}`];
const find = (drawing, options = {}) => findingsOf(filing(drawing), [[crossHatch, options]]);
const hatched = (options) => (page, bar) => hatch(page, bar, options);
const zigzag = (step, width) => (page, bar) => {
  const [x0, y0, x1, y1] = flipped(page, bar);
  const points = [];
  for (let x = x0, up = true; x <= x1; x += step, up = !up) points.push(`${x} ${up ? y1 : y0} l`);
  page.raw(`q ${width} w 1 j ${x0} ${y0} m ${points.join(" ")} S Q`);
};
const grid =
  (step) =>
  (page, [x0, y0, x1, y1]) => {
    for (let x = x0; x < x1; x += step) page.box([x, y0, x + 0.8, y1]);
    for (let y = y0; y < y1; y += step) page.box([x0, y, x1, y + 0.8]);
  };
const tiled = (gray) => (page, bar, pdf) => {
  const cell = "/PatternType 1 /PaintType 1 /TilingType 1 /BBox [0 0 4 4] /XStep 4 /YStep 4 /Resources << >>";
  const pattern = pdf.objects.addStream(cell, `${gray} G 1.1 w 0 0 m 4 4 l 0 4 m 4 0 l S`);
  page.box(bar, { state: `/Pattern cs ${page.resource("Pattern", pattern)} scn` });
};
const strikes = (page, [x0, , x1]) => {
  for (const y of [212.5, 215]) page.box([x0, y, x1, y + 0.8]);
};

test.each([
  ["crossed strokes", { after: hatched() }, { after: hatched({ step: 12, width: 0.3 }) }],
  [
    "thin, close strokes",
    { after: hatched({ step: 1.5, width: 0.4 }) },
    { after: hatched({ step: 1.5, width: 0.4, ink: "0.85 G" }) },
  ],
  [
    "dark blue strokes",
    { after: hatched({ ink: "0 0 0.5 RG" }) },
    { after: hatched({ ink: "1 1 0.5 RG", width: 0.4 }) },
  ],
  ["strokes behind the text", { before: hatched({ width: 1.2 }) }, { before: hatched({ ink: "0.8 G" }) }],
  ["a scribble", { after: zigzag(1.2, 0.9) }, { after: zigzag(25, 0.5) }],
  ["a scribble with no gaps", { after: zigzag(1, 2.5) }, { after: strikes }],
  ["a grid of fills", { after: grid(2) }, { after: grid(10) }],
  ["a tiling pattern", { after: tiled(0) }, { before: tiled(0.85) }],
])("%s leak, and the twin is readable", async (_, leak, twin) => {
  expect(await find(leak)).toEqual(LEAK);
  expect(await find(twin)).toEqual([]);
});

test("a watermark is not a leak", async () => {
  const after = (page) => page.text("DRAFT", { x: 150, y: 250, size: 90, state: state(page, "/ca 0.3") });
  expect(await find({ after })).toEqual([]);
});

test("threshold says what ink is dark", async () => {
  const light = { after: hatched({ ink: "0.6 G", step: 4, width: 0.8 }) };
  const dark = { after: hatched({ ink: "0.35 G", step: 4, width: 0.8 }) };
  expect(await find(light)).toEqual([]);
  expect(await find(light, { threshold: 200 })).toEqual(LEAK);
  expect(await find(dark)).toEqual(LEAK);
  expect(await find(dark, { threshold: 50 })).toEqual([]);
});

test("a lattice on a box is reported once", async () => {
  const after = (page, bar) => {
    page.box(bar);
    hatch(page, bar, { step: 12, ink: "0.4 G" });
  };
  const { findings } = await auditBytes(filing({ after }), [crossHatch, solidBox]);
  expect(findings.map(({ detector, text }) => [detector, text])).toEqual([["cross-hatch", NAME]]);
});
