// What large files need, tried on small ones. The benchmark measures their time and memory.
import { deflateSync } from "node:zlib";
import { grow } from "@redact-audit/core/geometry/box";
import { SECRET } from "@redact-audit/testing/command.fixture";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import fc from "fast-check";
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { readContent } from "./apply/pdf/content-reader.ts";
import { writeContent } from "./apply/pdf/content-writer.ts";
import { expanded, fixed, fixOne, objectsOf, textOf, withPage } from "./fix.fixture.ts";
import { positionsNear } from "./plan/nearby.ts";
import { withoutPictures } from "./verify/without-pictures.ts";

const leak = (page) => page.box(grow(page.text(`The witness, ${SECRET}, saw it.`).find(SECRET), 0, 1));
const noise = (length) => Buffer.from(Array.from({ length }, (_, at) => (Math.sin(at) * 1e9) & 0xff));

it("saves a chain of 10,000 bookmarks, and still drops what the file no longer uses", async () => {
  const pdf = buildPdf((page, { objects, catalog }) => {
    leak(page);
    objects.add("(An unreferenced note)");
    const [root, ...items] = Array.from({ length: 10_001 }, () => objects.add("null"));
    for (const [at, item] of items.entries()) {
      const title = items[at + 1] ? "Section" : `About ${SECRET}`;
      objects.set(item, `<< /Title (${title}) /Parent ${root} /Next ${items[at + 1] ?? "null"} >>`);
    }
    objects.set(root, `<< /First ${items[0]} /Last ${items.at(-1)} >>`);
    catalog.push(`/Outlines ${root}`);
  });
  const copy = expanded((await fixed(pdf)).bytes);
  expect(copy.match(/\(Section\)/g)).toHaveLength(9999);
  expect(copy).toContain("About [REDACTED]");
  expect(copy).not.toMatch(new RegExp(`${SECRET}|unreferenced`));
});

it("returns a copy of several megabytes whole, and gives the second reader none of its picture", async () => {
  const data = noise(2500 * 1000);
  const pdf = buildPdf((page) => {
    leak(page);
    page.image({ width: 2500, height: 1000, channels: 1, data }, [72, 400, 322, 500]);
  });
  const { bytes } = await fixOne(pdf);
  expect(bytes.length).toBeGreaterThan(deflateSync(data).length);
  expect(objectsOf(bytes).filter(({ stream }) => stream.equals(data))).toHaveLength(1);
  const light = new Uint8Array(withoutPictures(bytes));
  expect(light.filter(Boolean).length).toBeLessThan(5000);
  expect(await textOf(light)).toBe("The witness, , saw it.");
});

describe("a picture behind the text", () => {
  const [width, height] = [612, 792];
  const gradient = Buffer.from(Array.from({ length: width * height }, (_, at) => 200 + (at % width) / 12));
  const stripes = gradient.map((gray, at) => (at % 6 < 3 ? gray : gray - 40));
  const entries = `/Subtype /Image /Width ${width} /Height ${height} /BitsPerComponent 8 /ColorSpace /DeviceGray`;

  /** For each picture in the copy, whether it is unchanged. Each of `tops` is a page with the name at that height. */
  async function picturesIn(data, tops) {
    const pdf = buildPdf((first, { objects, addPage }) => {
      const picture = objects.addStream(entries, data);
      for (const [at, y] of tops.entries()) {
        const page = at === 0 ? first : addPage();
        page.place(picture, [0, 0, width, height]);
        page.box(grow(page.text(`The witness, ${SECRET}, saw it.`, { y }).find(SECRET), 0, 1));
      }
    });
    const { bytes } = await fixed(pdf, { detectors: ["solid-box"] });
    const pictures = objectsOf(bytes).filter(({ source }) => source.includes("/Image"));
    return pictures.map(({ stream }) => stream.equals(data));
  }

  it("is stored once, unchanged, if pages share it and it is plain under their bars", async () => {
    expect(await picturesIn(gradient, [100, 200])).toEqual([true]);
  });

  it("is erased if it is one page's own", async () => {
    expect(await picturesIn(gradient, [100])).toEqual([false]);
  });

  it("is erased if it has detail there, once for each place", async () => {
    expect(await picturesIn(stripes, [100, 200, 100])).toEqual([false, false]);
  });
});

it("deletes many annotations at once, and keeps those between them", async () => {
  const pdf = buildPdf((page) => {
    for (let row = 0; row < 30; row++) {
      page.annotation("Redact", page.text(`Paid ${SECRET}`).find(SECRET));
      page.annotation("Text", [400, row * 20, 410, row * 20 + 10], "/Contents (Checked)");
    }
  });
  const { bytes } = await fixed(pdf);
  const subtypes = await withPage(bytes, ({ content }) => content.annotations.map(({ subtype }) => subtype));
  expect(subtypes).toEqual(Array(30).fill("Text"));
});

it("merges long runs of paths, with their edits, and leaves text to be edited later", () => {
  const lines = Array.from({ length: 3000 }, (_, at) => [`${at} 0 m`, "5 5 l", "S"]).flat();
  const instructions = readContent([...lines, "(a) Tj", ...lines].join("\n"), (instruction) => {
    if (instruction.operator === "S") instruction.source = "n";
  });
  const edited = lines.map((line) => (line === "S" ? "n" : line));
  expect(instructions.length).toBeLessThan(1000);
  expect(instructions.filter(({ operator }) => operator === "Tj")).toHaveLength(1);
  expect(writeContent(instructions)).toBe([...edited, "(a) Tj", ...edited].join("\n"));
});

it("finds the same items near a place with an index as without", () => {
  const edge = fc.integer({ min: 0, max: 40 });
  const box = fc.tuple(edge, edge, edge, edge).map(([x, y, width, height]) => [x, y, x + width, y + height]);
  const property = fc.property(fc.array(box, { size: "medium" }), box, (boxes, region) => {
    const items = [...boxes, [-Infinity, -Infinity, Infinity, Infinity]].map((bbox) => ({ bbox }));
    const answers = Array.from({ length: 20 }, () => positionsNear(items, region));
    expect(answers.at(-1)).toEqual(answers[0]);
    expect(answers[0].at(-1)).toBe(boxes.length);
  });
  fc.assert(property, { seed: 1 });
});

it.each([
  [
    "a fax in a TIFF",
    (image) => image.threshold().tiff({ compression: "ccittfax4", bitdepth: 1, miniswhite: true }),
  ],
  ["a coarse JPEG", (image) => image.jpeg({ quality: 50 })],
  ["a WebP with loss", (image) => image.webp({ quality: 75 })],
  ["a PNG of two colors", (image) => image.threshold().png({ palette: true, colours: 2 })],
])("keeps %s within one and a half times its size", async (_, encode) => {
  const letter = buildPdf((page) => {
    for (let line = 0; line < 12; line++)
      page.text(`Line ${line * 7919} of the agreement between the parties`);
  });
  const view = { bbox: [60, 60, 400, 320], scale: 2, gray: true };
  const [{ data, width, height }] = await withPage(letter, (page) => page.render([view]));
  const input = await encode(
    sharp(data, { raw: { width, height, channels: 1 } }).toColourspace("b-w"),
  ).toBuffer();
  const marks = { schemaVersion: 1, marks: [{ page: 1, bbox: [20, 30, 200, 70] }] };
  const { problems, bytes } = await fixOne(input, { marks, detectors: ["solid-box"] });
  expect(problems).toEqual([]);
  expect(bytes.length / input.length).toBeLessThan(1.5);
});

it("finds and removes the covered words on a sheet whose pictures take several runs", async () => {
  const pdf = buildPdf(
    (page) => {
      for (let y = 30; y < 2000; y += 70) {
        const word = y % 140 === 30 ? SECRET : "Harbor";
        const text = page.text(`Owner ${word} signed`, { x: y, y, size: 6 });
        const [x0, , x1] = text.find(word);
        if (word === SECRET) page.box(grow(text.find(word), 0, 1));
        // Two thin rules cross the other lines, which only pixels show to be legible.
        else for (const top of [y - 1.5, y - 3.5]) page.box([x0, top, x1, top + 0.45]);
      }
    },
    { width: 2200, height: 2200 },
  );
  const { bytes, findings } = await fixOne(pdf);
  expect(findings.map(({ detector }) => detector)).toEqual(Array(15).fill("solid-box"));
  expect((await textOf(bytes)).match(new RegExp(`${SECRET}|Harbor`, "g"))).toEqual(Array(14).fill("Harbor"));
});
