import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { CLEAN, filing, LEAK, SECRET, scratch } from "@redact-audit/testing/command.fixture";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { describe, expect, it } from "vitest";
import { openDocument } from "./open-document.ts";

const open = (pdf, options) =>
  openDocument(typeof pdf === "function" ? buildPdf(pdf) : pdf, { config: false, ...options });
const scan = (name) => readFileSync(new URL(`../../../../examples/scans/${name}.pdf`, import.meta.url));
const SENTENCE = `The witness, ${SECRET}, saw the van.`;
const WHITE = [255, 255, 255];

/** A line whose secret is set with other options than its other words. */
const apart = (options) => (page) => {
  const { bbox } = page.text("The witness, ");
  const secret = page.text(SECRET, { x: bbox[2], y: 90, ...options });
  page.text(", saw the van.", { x: secret.bbox[2], y: 90 });
};

const CONCEALMENTS = {
  "a box": (page) => page.box(page.text(SENTENCE).find(SECRET)),
  "a box, in false bold": (page) => {
    page.text(SENTENCE, { x: 72.4, y: 90 });
    page.box(page.text(SENTENCE, { y: 90 }).find(SECRET));
  },
  "a Redact mark": (page) => page.annotation("Redact", page.text(SENTENCE).find(SECRET)),
  "white ink": apart({ color: WHITE }),
  "an invisible render mode": apart({ state: "3 Tr" }),
};

describe.each(["mupdf", "pdfjs"])("on %s", (backend) => {
  it.each(Object.entries(CONCEALMENTS))("text that is concealed by %s needs reveal", async (_, draw) => {
    const config = { detectors: { "solid-box": "off" }, allow: [{ text: SECRET, reason: "a test" }] };
    const masked = await open(draw, { backend, config });
    const page = await masked.page(1, { level: "glyphs" });
    expect(page).toMatchObject({ text: "The witness, , saw the van.\n", hasConcealed: true, incomplete: [] });
    const glyphs = page.blocks[0].lines[0].words.flatMap((word) => word.glyphs.map(({ text }) => text));
    expect(glyphs.join("")).toBe("Thewitness,,sawthevan.");
    expect(await masked.text({ layout: true })).toMatch(/^The witness, +, saw the van\.\n\f$/);
    const { matches } = await masked.search(/witness|Quintero, saw/);
    expect(matches.map(({ state, text }) => [state, text])).toEqual([
      ["visible", "witness"],
      ["concealed", undefined],
    ]);

    const revealed = await open(draw, { backend, reveal: true });
    expect(await revealed.text()).toBe(`The witness, [concealed: ${SECRET}], saw the van.\n\f`);
    expect((await revealed.search(SECRET)).matches).toMatchObject([
      { state: "concealed", page: 1, text: SECRET },
    ]);
  });

  it("the same words are given when visible, with their position and style", async () => {
    const document = await open((page) => page.text(SENTENCE, { size: 10, color: [0, 0, 255], y: 100 }), {
      backend,
    });
    const { blocks, hasConcealed } = await document.page(1);
    expect([blocks[0].text, hasConcealed]).toEqual([SENTENCE, false]);
    const first = {
      text: "The",
      bbox: [72, 91, 89.23, 102.2],
      font: "Helvetica",
      size: 10,
      color: [0, 0, 255],
      colour: [0, 0, 255],
    };
    expect(blocks[0].lines[0].words[0]).toEqual(first);
    expect((await document.search("he w")).matches).toEqual([
      { state: "visible", page: 1, bbox: [78.11, 91, 99.23, 102.2], text: "he w" },
    ]);
  });

  it("a scan's text layer is given, without the words that the scan does not show", async () => {
    const document = await open(scan("stale-text-layer"), { backend });
    expect(await document.text()).toContain("first made by in a letter");
    expect((await document.search("Quellmann")).matches).toEqual([
      { state: "concealed", page: 1, bbox: expect.any(Array) },
    ]);
  });

  it("residue is searched, and masked", async () => {
    const draw = (page, pdf) => {
      page.text("Nothing is said.");
      page.annotation("Text", [10, 10, 30, 30], `/Contents (Ask ${SECRET})`);
      pdf.trailer.push(`/Info ${pdf.objects.add(`<< /Author (${SECRET}) >>`)}`);
    };
    const { matches } = await (await open(draw, { backend })).search(SECRET);
    expect(matches).toEqual([
      { state: "residue", page: 1, bbox: expect.any(Array), location: "a comment" },
      { state: "residue", location: expect.stringContaining("Author") },
    ]);
  });
});

describe("openDocument", () => {
  it("reads a scan by OCR, and never reports no match for an unread one", async () => {
    const document = await open(scan("box-on-scan"));
    expect(await document.page(1)).toMatchObject({ text: "", needsOcr: true, hasConcealed: true });
    expect(await document.text({ ocr: true })).toContain("first made by in a letter");
    const { matches } = await document.search(/Quellmann|depot/);
    expect(matches.map(({ state, text }) => [state, text])).toEqual([
      ["concealed", undefined],
      ["visible", "depot"],
    ]);
    expect((await document.search("depot", { ocr: false })).incomplete).toMatchObject([{ page: 1 }]);
  });

  it("reads by OCR what a font maps to no characters, and says so where that is concealed", async () => {
    const draw = (isCovered) => (page, pdf) => {
      const range = `1 beginbfrange <41> <7a> [${"<fffd> ".repeat(58)}] endbfrange`;
      const map = pdf.objects.addStream(
        "",
        `begincmap 1 begincodespacerange <00> <ff> endcodespacerange ${range} endcmap`,
      );
      const font = page.resource(
        "Font",
        `<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /ToUnicode ${map} >>`,
      );
      const line = page.text(SENTENCE, { state: `${font} 12 Tf` });
      if (isCovered) page.box(line.find(SECRET));
    };
    const searched = async (isCovered) => (await open(draw(isCovered))).search("Marisol");
    expect(await searched(false)).toMatchObject({ matches: [{ state: "visible" }], incomplete: [] });
    expect(await searched(true)).toMatchObject({
      matches: [],
      incomplete: [{ page: 1, code: "undecodable-text" }],
    });
  });

  it("searches an attached PDF, and says which attachments it cannot", async () => {
    const document = await open((page, pdf) => {
      page.text("See the attachments.");
      const files = [LEAK, Uint8Array.of(0x50, 0x4b, 3, 4, 0, 0)].map(
        (bytes, at) => `(f${at}) << /F (f${at}) /EF << /F ${pdf.objects.addStream("", bytes)} >> >>`,
      );
      pdf.catalog.push(`/Names << /EmbeddedFiles << /Names [${files.join(" ")}] >> >>`);
    });
    expect(await document.search("Quintero")).toMatchObject({
      matches: [{ state: "residue", location: "attachment 1, page 1" }],
      incomplete: [{ reason: expect.stringContaining("attachment 2") }],
    });
  });

  it("gives every page in order to a reader that falls far behind", async () => {
    const document = await open(filing({ pages: 150 }));
    const numbers = [];
    for await (const { number } of document.pages({ pages: "2-end", level: "blocks" })) {
      // This waits in the pool behind the job that reads ahead.
      if (number === 2) await document.page(1);
      numbers.push(number);
    }
    expect(numbers).toEqual(Array.from({ length: 149 }, (_, at) => at + 2));
  });

  it("rejects unreadable files and invalid options", async () => {
    await expect(open(Buffer.from("plain text"))).rejects.toThrow(UnreadableError);
    await expect((await open(Buffer.concat([CLEAN, Buffer.from("\n9 0 obj <<")]))).text()).rejects.toThrow(
      "truncated",
    );
    const file = path.join(scratch({ "a.pdf": CLEAN }), "a.pdf");
    const document = await open(file);
    await expect(document.page(2)).rejects.toThrow("There is no page 2");
    await expect(document.text({ region: [9, 9, 1, 1] })).rejects.toThrow("region: it must be x0,y0,x1,y1");
    writeFileSync(file, LEAK);
    await expect(document.page(1)).rejects.toThrow("The file changed");
  });
});
