import { createHash } from "node:crypto";
import { fix } from "@redact-audit/cli";
import { grow } from "@redact-audit/core/geometry/box";
import { imageOf, scannedPdf, scanOf, sign } from "@redact-audit/detectors/scan.fixture";
import { CLEAN, LEAK, SECRET, scratch } from "@redact-audit/testing/command.fixture";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { expanded, fixOne, graysIn, textOf, withPage } from "./fix.fixture.ts";

const marksOf = (...marks) => ({ schemaVersion: 1, marks: marks.map((mark) => ({ page: 1, ...mark })) });
const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");

function witness(more = () => {}, options) {
  let bbox = [];
  const pdf = buildPdf((page, document) => {
    bbox = page.text(`The witness, ${SECRET}, saw the van.`).find(SECRET);
    more(page, bbox, document);
  }, options);
  return { pdf, bbox };
}

async function copyOf(bytes, options) {
  const file = await fixOne(bytes, options);
  expect(file.problems).toEqual([]);
  return file;
}

/** Each text paint that is not black, with its words. */
const labelsIn = (bytes) =>
  withPage(bytes, ({ content: { paints, glyphs } }) =>
    paints
      .filter(({ kind, color }) => kind === "text" && color?.some(Boolean))
      .map(({ first, count, color, matrix, bbox }) => ({
        text: String.fromCodePoint(...glyphs.code.subarray(first, first + count)),
        color,
        degrees: Math.round((Math.atan2(matrix[1], matrix[0]) * 180) / Math.PI) + 0,
        bbox,
      })),
  );

describe("marks", () => {
  it("remove the words in a region, and their repeats outside the page", async () => {
    const { pdf, bbox } = witness((page) =>
      page.annotation("Text", [400, 400, 420, 420], `/Contents (Call ${SECRET} today)`),
    );
    const file = await copyOf(pdf, { marks: marksOf({ bbox }) });
    expect(await textOf(file.bytes)).toBe("The witness, , saw the van.");
    expect(await graysIn(file.bytes, grow(bbox, -1))).toEqual([0, 0]);
    expect(expanded(file.bytes)).toContain("Call [REDACTED] today");
    expect(file.findings).toMatchObject([{ detector: "marks", code: "marked-region", page: 1 }]);
    expect(JSON.stringify({ ...file, bytes: 0 })).not.toContain("Marisol");
    expect(file).toMatchObject({ sha256: sha256(pdf), outputSha256: sha256(file.bytes) });
  });

  it("list a letter that their edge cuts through, and no word twice", async () => {
    let bbox = [];
    const pdf = buildPdf((page) => {
      const [left, top, right] = page.text("It was Social work.", { font: "Courier" }).find("was S");
      bbox = [left, top, right + 2.5, page.text("He stood there.", { font: "Courier" }).bbox[3]];
    });
    const file = await copyOf(pdf, { marks: marksOf({ bbox }), reveal: true });
    expect(file.findings.map(({ text }) => text)).toEqual(["was S stood", "So"]);
  });

  it("remove a drawing", async () => {
    const bbox = [100, 300, 260, 340];
    const { pdf } = witness((page) => sign(page, grow(bbox, -4)));
    const { bytes } = await copyOf(pdf, { marks: marksOf({ bbox }) });
    const kinds = await withPage(bytes, ({ content }) => content.paints.map(({ kind }) => kind));
    expect(kinds.filter((kind) => kind !== "text")).toEqual(["fill"]);
  });

  it("erase a scan's pixels", async () => {
    const bbox = [120, 62, 220, 80];
    const { bytes } = await copyOf(await scannedPdf(), { marks: marksOf({ bbox }) });
    const bars = await withPage(bytes, ({ content }) =>
      content.paints.flatMap(({ kind }, id) => (kind === "fill" ? id : [])),
    );
    expect(await graysIn(bytes, grow(bbox, -1), { withoutPaints: bars })).toEqual([0, 0]);
  });

  it("are in pixels in an image file, where the label is printed too", async () => {
    const png = await imageOf((await scanOf()).pixels)
      .png()
      .toBuffer();
    const [plain, labeled] = [
      [40, 40, 300, 100],
      [400, 40, 700, 100],
    ];
    const marks = marksOf({ bbox: plain }, { bbox: labeled, label: "(b)(6)" });
    const { bytes } = await copyOf(png, { marks });
    const lightest = async ([left, top, right, bottom]) =>
      Math.max(
        ...(await sharp(bytes)
          .extract({ left, top, width: right - left, height: bottom - top })
          .raw()
          .toBuffer()),
      );
    expect([await lightest(plain), await lightest(labeled)]).toEqual([0, 255]);
  });

  it.each([
    [{ page: 2 }, "Mark 1 is on page 2, and the file has 1 page."],
    [{ bbox: [700, 10, 800, 20] }, "Mark 1 is outside page 1, which is 612 wide and 792 high."],
  ])("that miss the file give no copy (%#)", async (mark, reason) => {
    const file = await fixOne(CLEAN, { marks: marksOf({ bbox: [1, 1, 9, 9], ...mark }) });
    expect(file).toMatchObject({ status: "refused", problems: [{ code: "mark-misplaced", reason }] });
  });

  it.each([
    [marksOf({ bbox: [72, 310, 116, 14] }), "marks[0].bbox: it must be [left, top, right, bottom]"],
    [marksOf({ bbox: [1, 1, 9] }), "four numbers"],
    [marksOf({ page: 0, bbox: [1, 1, 9, 9] }), "pages count from 1"],
    [marksOf({ bbox: [1, 1, 9, 9], lable: "x" }), 'there is no key "lable"'],
    [marksOf({ bbox: [1, 1, 9, 9], path: "other.pdf" }), "mark 1 is for other.pdf, which is not one of"],
    [{ schemaVersion: 2, marks: [] }, "reads only 1"],
  ])("that are malformed are rejected (%#)", async (marks, words) => {
    await expect(fixOne(CLEAN, { marks })).rejects.toThrow(words);
  });

  it("go to the input that they name, from a file saved by Windows", async () => {
    const { pdf, bbox } = witness();
    const json = JSON.stringify(marksOf({ bbox, path: "in\\b.pdf" }));
    const folder = scratch({
      "in/a.pdf": pdf,
      "in/b.pdf": pdf,
      "marks.json": Buffer.from(`\ufeff${json}`, "utf16le"),
      "names.txt": SECRET,
    });
    const run = (marks) => fix(`${folder}/in`, { config: false, dryRun: true, marks });
    const { files } = await run(`${folder}/marks.json`);
    expect(files.map(({ findings }) => findings.length)).toEqual([0, 1]);
    await expect(run(marksOf({ bbox }))).rejects.toThrow('needs a "path"');
    await expect(run(`${folder}/names.txt`)).rejects.toThrow(/^(?!.*Marisol).*not valid JSON/);
  });
});

describe("labels", () => {
  const WHITE = [255, 255, 255];

  it("go on a new bar and on a black box that was there, and a mark's own wins", async () => {
    const { pdf, bbox } = witness();
    const marked = await copyOf(pdf, { label: "(b)(5)", marks: marksOf({ bbox, label: "§ 552(b)(6)" }) });
    expect(await labelsIn(marked.bytes)).toMatchObject([{ text: "§ 552(b)(6)", color: WHITE, degrees: 0 }]);
    const covered = await copyOf(LEAK, { label: "(b)(5)" });
    expect(await labelsIn(covered.bytes)).toMatchObject([{ text: "(b)(5)" }]);
    expect(covered.findings).toMatchObject([{ detector: "solid-box", label: "(b)(5)" }]);
  });

  it("run the way the text does", async () => {
    const { pdf } = witness(undefined, { entries: "/Rotate 90" });
    const { bytes } = await copyOf(pdf, { label: "(b)(6)", patterns: [SECRET] });
    expect(await labelsIn(bytes)).toMatchObject([{ text: "(b)(6)", degrees: 90 }]);
  });

  it("are not taken for matches of a pattern", async () => {
    const pdf = buildPdf((page) => page.text("The badge number was 48213 at the time."));
    const file = await copyOf(pdf, { label: "(b)(6)", patterns: ["\\d+"] });
    expect(file.findings).toHaveLength(1);
    expect(await labelsIn(file.bytes)).toMatchObject([{ text: "(b)(6)" }]);
  });

  it("are reported where they do not fit", async () => {
    const file = await copyOf(witness().pdf, { label: "Attorney work product", patterns: ["saw"] });
    expect(await labelsIn(file.bytes)).toEqual([]);
    expect(file.notices.join()).toContain("A label could not be printed on 1 bar on page 1.");
  });

  it("come from a Redact mark, with its colors", async () => {
    const { pdf, bbox } = witness((page, box) =>
      page.annotation("Redact", box, "/IC [1 1 1] /OverlayText (Exemption 6) /DA (1 0 0 rg /Helv 9 Tf)"),
    );
    const { bytes } = await copyOf(pdf, { label: "(b)(5)" });
    expect(await labelsIn(bytes)).toMatchObject([{ text: "Exemption 6", color: [255, 0, 0] }]);
    expect(await graysIn(bytes, [bbox[0] + 1, bbox[1] + 1, bbox[0] + 4, bbox[3] - 1])).toEqual([255, 255]);
    expect(expanded(bytes)).not.toContain("Marisol");
  });

  it("must be in letters that can be printed", async () => {
    await expect(fixOne(LEAK, { label: "非公開" })).rejects.toThrow("--label: a label can use only");
  });
});
