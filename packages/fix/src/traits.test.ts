// A plugin's detector is fixed according to its traits, like a built-in one.
import { grow } from "@redact-audit/core/geometry/box";
import { scanOf, WHOLE } from "@redact-audit/detectors/scan.fixture";
import { SECRET, scratch } from "@redact-audit/testing/command.fixture";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { expect, it } from "vitest";
import { fixOne, graysIn, textOf } from "./fix.fixture.ts";

const LINE = `The witness, ${SECRET}, saw the van.`;
const NAME_BOX = [150, 82, 220, 90];

/** Fixes a file with one detector, `acme/probe`, which runs `body` on each page. */
function fixWith(pdf, traits, body) {
  const meta = { id: "probe", description: "A test detector.", severity: "error", ...traits };
  const plugin = `export default { name: "acme", apiVersion: 1, detectors: [{
    meta: ${JSON.stringify(meta)},
    create: (context) => ({ async page(page) { ${body} } }),
  }] };`;
  const plugins = [`${scratch({ "acme.mjs": plugin })}/acme.mjs`];
  return fixOne(pdf, {
    config: { plugins, extends: [], detectors: { "acme/probe": "error" } },
    detectors: ["acme/probe"],
  });
}

const FIND_NAME = `const at = page.text().indexOf("${SECRET}");
  const span = at >= 0 && page.span(at, at + ${SECRET.length});
  if (span) context.report({ message: "A name.", text: span.text, bbox: span.bbox });`;

/** Reports a box for as long as the first image has both ink and paper there. */
const findInk = (bbox) => `const bbox = ${JSON.stringify(bbox)};
  const { data } = await page.render({ bbox, scale: 1, gray: true, imageAlone: page.scans()[0].id });
  if (Math.max(...data) - Math.min(...data) > 99) context.report({ message: "Ink.", bbox, confidence: 0.5 });`;

it.each([
  [undefined, 0],
  ["bar", 0],
  ["erase", 255],
])("removes visible text with removal: %s", async (removal, gray) => {
  const { bytes, findings } = await fixWith(
    buildPdf((page) => page.text(LINE)),
    { removal },
    FIND_NAME,
  );
  expect(findings).toMatchObject([{ detector: "acme/probe" }]);
  expect(await textOf(bytes)).toBe("The witness, , saw the van.");
  expect(await graysIn(bytes, NAME_BOX)).toEqual([gray, gray]);
});

it("only lists a finding with removal: none", async () => {
  const file = await fixWith(
    buildPdf((page) => page.text(LINE)),
    { removal: "none" },
    FIND_NAME,
  );
  expect(file).toMatchObject({ status: "mended", findings: [], gaps: [{ detector: "acme/probe" }] });
  expect(file.gaps[0].text).toBeUndefined();
  expect(await textOf(file.bytes)).toBe(LINE);
});

it.each([
  ["covered", 0],
  [undefined, 255],
])("erases a scan under the whole cover only with concealed: covered (%s)", async (concealed, lightest) => {
  const { pixels, bar } = await scanOf({ secret: SECRET });
  const pdf = buildPdf((page) => {
    page.image(pixels, WHOLE);
    page.box([bar[0], bar[1], bar[2] + 120, bar[3]]);
  });
  const { bytes } = await fixWith(pdf, { concealed }, findInk(grow(bar, -2)));
  expect(await graysIn(bytes, grow(bar, -2), { imageAlone: 0 })).toEqual([0, 0]);
  const rest = await graysIn(bytes, [bar[2] + 60, bar[1] + 2, bar[2] + 110, bar[3] - 2], { imageAlone: 0 });
  expect(rest[1]).toBeCloseTo(lightest, -2);
});

it.each(["hidden", undefined])(
  "erases a cropped part without a bar with concealed: %s",
  async (concealed) => {
    const { pixels, bar } = await scanOf({ secret: SECRET });
    const pdf = buildPdf((page) => {
      page.raw(`q ${page.rect([0, 0, 480, 65])} W n`);
      page.image(pixels, WHOLE);
      page.raw("Q");
    });
    const { bytes } = await fixWith(pdf, { concealed }, findInk(grow(bar, -2)));
    expect(await graysIn(bytes, grow(bar, -2), { imageAlone: 0 })).toEqual([0, 0]);
    expect(await graysIn(bytes, grow(bar, -3))).toEqual([255, 255]);
  },
);
