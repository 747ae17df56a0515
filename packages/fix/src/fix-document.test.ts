import { audit } from "@redact-audit/cli";
import { grow } from "@redact-audit/core/geometry/box";
import { imageOf, scanOf, WHOLE } from "@redact-audit/detectors/scan.fixture";
import { CLEAN, LEAK, SECRET, scratch } from "@redact-audit/testing/command.fixture";
import { lockedPdf } from "@redact-audit/testing/conformance/locked-pdf";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { encode } from "bmp-ts";
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { attach, expanded, fixed, fixOne, graysIn, objectsOf, SSN, textOf } from "./fix.fixture.ts";

const covered = (page) => page.box(page.text(`The witness, ${SECRET}, saw the van.`).find(SECRET));
const BROKEN_FORM = "/Subtype /Form /BBox [0 0 1 1] /Filter /FlateDecode";
const REST = "The witness, , saw the van.";

describe("on a page", () => {
  it.each(["mupdf", "pdfjs"])(
    "removes covered text that %s found, masks it, and reports the gap",
    async (backend) => {
      const file = await fixed(LEAK, { backend });
      expect(await textOf(file.bytes)).toBe(`${REST} Nothing more is said.`);
      expect(file.findings).toMatchObject([{ detector: "solid-box", page: 1 }]);
      expect(file.gaps).toMatchObject([{ detector: "width-leak", severity: "warning", page: 1 }]);
      expect(JSON.stringify({ ...file, bytes: 0 })).not.toContain("Marisol");
    },
  );

  it("turns a white-out into a black bar, and leaves no bar for white words", async () => {
    const pdf = buildPdf((page) => {
      page.box(page.text(`The witness, ${SECRET}, saw the van.`).find(SECRET), { color: [255, 255, 255] });
      page.text(`SSN ${SSN}`, { y: 200, color: [255, 255, 255] });
    });
    const { bytes } = await fixed(pdf);
    expect(await textOf(bytes)).toBe(REST);
    expect([await graysIn(bytes, [150, 82, 220, 90]), await graysIn(bytes, [72, 190, 160, 202])]).toEqual([
      [0, 0],
      [255, 255],
    ]);
  });

  it("keeps the label on a bar", async () => {
    const pdf = buildPdf((page) => {
      covered(page);
      page.text("(b)(6)", { x: 170, y: 89, size: 8, color: [255, 255, 255] });
    });
    expect((await textOf((await fixed(pdf)).bytes)).split(" ").sort()).toEqual(
      `${REST} (b)(6)`.split(" ").sort(),
    );
  });

  it("redacts text at a slant on a rotated page, and not the line beside it", async () => {
    const pdf = buildPdf(
      (page) => {
        page.raw("0.8 0.6 -0.6 0.8 400 -100 cm");
        page.text(`Her SSN is ${SSN} today.`, { y: 300 });
        page.text("The next line is of about that length.", { y: 314 });
      },
      { entries: "/Rotate 90" },
    );
    expect(await textOf((await fixed(pdf)).bytes)).toBe(
      "Her SSN is today. The next line is of about that length.",
    );
  });

  it("redacts a phone bill's calls, terms and patterns", async () => {
    const terms = `${scratch({ "names.txt": SECRET })}/names.txt`;
    const rows = [
      ["Date", "Time", "Number", "Destination", "Min."],
      ["Mar 2", "9:14 AM", "312.555.0147", "Chicago, IL", "4"],
    ];
    const pdf = buildPdf((page) => {
      page.text(`Bill of ${SECRET}, staff number EMP-204816, who owes $1,200 now.`);
      for (const [row, cells] of rows.entries())
        for (const [column, cell] of cells.entries())
          page.text(cell, { x: 72 + column * 95, y: 200 + row * 16 });
    });
    const file = await fixed(pdf, {
      preset: "phone-bill",
      terms: [terms],
      patterns: ["EMP-\\d{6}", "$1,200"],
    });
    expect(await textOf(file.bytes)).toBe(
      "Bill of , staff number , who owes now. Date Time Number Destination Min. Mar 2 4",
    );
    expect(JSON.stringify(file.findings)).not.toMatch(/EMP|1,200/);
  });

  it("removes a visible warning only when warnings fail the gate, and keeps what is allowed", async () => {
    const config = { detectors: { pii: "warning" } };
    const pdf = buildPdf((page) => page.text(`Her SSN is ${SSN} today.`));
    const file = await fixOne(pdf, { config });
    expect(await textOf(file.bytes)).toContain(SSN);
    expect(file).toMatchObject({ findings: [], warnings: [{ detector: "pii", page: 1 }] });
    expect(JSON.stringify(file.warnings)).not.toContain(SSN);
    expect(await textOf((await fixOne(pdf, { config, failOn: "warning" })).bytes)).not.toContain(SSN);
    const allow = [{ text: SECRET, reason: "She is named in the order." }];
    expect(await textOf((await fixOne(LEAK, { config: { allow } })).bytes)).toContain(SECRET);
  });

  it("redacts one word of a scan whose print is a stencil on an image of the paper", async () => {
    const { pixels, bar } = await scanOf({ secret: SECRET, dpi: 216, bilevel: true });
    const bits = new Uint8Array(pixels.data.length / 8);
    for (const [at, gray] of pixels.data.entries()) bits[at >> 3] |= gray & (0x80 >> (at % 8));
    const pdf = buildPdf((page, { objects }) => {
      page.image(
        { width: 612, height: 792, channels: 1, data: new Uint8Array(612 * 792).fill(250) },
        [0, 0, 612, 792],
      );
      page.place(
        objects.addStream(
          `/Subtype /Image /ImageMask true /Width ${pixels.width} /Height ${pixels.height}`,
          bits,
        ),
        WHOLE,
      );
    });
    const { bytes } = await fixed(pdf, { patterns: [SECRET] });
    expect(await graysIn(bytes, grow(bar, -2), { imageAlone: 1 })).toEqual([255, 255]);
    expect([await graysIn(bytes, grow(bar, -3)), await graysIn(bytes, [30, 50, 200, 62])]).toEqual([
      [0, 0],
      [0, 250],
    ]);
  });

  it("erases the cropped part of an image, and draws no bar on the page there", async () => {
    const { pixels, bar } = await scanOf({ secret: `SSN ${SSN}` });
    const pdf = buildPdf((page) => {
      page.raw(`q ${page.rect([0, 0, 480, 65])} W n`);
      page.image(pixels, WHOLE);
      page.raw("Q");
      page.text("A caption under the picture", { x: 130, y: 78 });
    });
    const { bytes } = await fixed(pdf);
    expect(await graysIn(bytes, grow(bar, -2), { imageAlone: 0 })).toEqual([0, 0]);
    expect([await textOf(bytes), (await graysIn(bytes, bar))[1]]).toEqual([
      "A caption under the picture",
      255,
    ]);
  });

  it("blanks an inline image, whose data contains its end marker", async () => {
    const data = "x EI and some more text ".repeat(500);
    const pdf = buildPdf((page) => {
      page.raw(`q 120 0 0 100 100 592 cm BI /W 120 /H 100 /BPC 8 /CS /G ID ${data}\nEI Q`);
      page.text("After the picture.", { y: 300 });
      page.annotation("Redact", [120, 120, 160, 140]);
    });
    const { bytes } = await fixed(pdf);
    expect(await graysIn(bytes, [122, 122, 158, 138], { imageAlone: 0 })).toEqual([0, 0]);
    expect(await textOf(bytes)).toBe("After the picture.");
  });
});

describe("outside the pages", () => {
  const withTitle = (more) =>
    buildPdf((page, { objects, trailer, catalog }) => {
      covered(page);
      more?.(page);
      trailer.push(`/Info ${objects.add("<< /Title (Notes: MarisolQuintero.docx) /Author (The clerk) >>")}`);
      const xmp =
        "<x:xmpmeta xmlns:x='adobe:ns:meta/'><dc:subject>Marisol&#32;Quintero &amp; co</dc:subject></x:xmpmeta>";
      catalog.push(`/Metadata ${objects.addStream("/Type /Metadata /Subtype /XML", xmp)}`);
    });

  it("redacts the secret in metadata, unless it is also visible on a page", async () => {
    const text = expanded((await fixed(withTitle())).bytes);
    expect(text).not.toMatch(/Marisol|Quintero/);
    for (const kept of ["Notes: [REDACTED].docx", "The clerk", "[REDACTED] &#38; co"])
      expect(text).toContain(kept);
    const inTheClear = withTitle((page) => page.text(`Signed by ${SECRET}.`, { y: 400 }));
    const config = { detectors: { "missed-redaction": "off" } };
    expect(expanded((await fixed(inTheClear, { config })).bytes)).toContain("MarisolQuintero.docx");
  });

  it("removes it from a comment in a content stream, from off the page, and from an editor's private data", async () => {
    const pdf = buildPdf((page, { addPage, objects, catalog }) => {
      covered(page);
      const second = addPage();
      second.raw(`% was ${SECRET}`);
      second.text(SECRET, { x: 700 });
      catalog.push(`/PieceInfo << /Editor << /Private ${objects.addStream("", SECRET)} >> >>`);
    });
    expect(expanded((await fixed(pdf)).bytes)).not.toContain("Marisol");
  });

  it("keeps two destinations apart, and their links, when both lose their names", async () => {
    const pdf = buildPdf((page, { catalog }) => {
      const [a, b] = [`ssn ${SSN}`, "ssn 536-90-4398"];
      catalog.push(`/Names << /Dests << /Names [(${b}) [${page.ref} /Fit] (${a}) [${page.ref} /FitB]] >> >>`);
      page.annotation("Link", [0, 0, 9, 9], `/Dest (${a})`);
    });
    const text = expanded((await fixed(pdf)).bytes);
    const name = /\/Dest(\(.*?\))/.exec(text)[1];
    expect(text.split(name)).toHaveLength(3);
    expect(text.slice(text.indexOf(`${name}[`))).toMatch(/^[^\]]*FitB/);
  });

  it("cuts out a pattern that matches part of a word", async () => {
    const pdf = buildPdf((_, { objects, trailer }) =>
      trailer.push(`/Info ${objects.add("<< /Title (Supernightingales) >>")}`),
    );
    expect(expanded((await fixed(pdf, { patterns: ["nightingale"] })).bytes)).toContain("(Supers)");
  });

  it("drops an earlier revision even when there is nothing to fix", async () => {
    const first = Buffer.from(
      buildPdf((_, { objects, trailer }) =>
        trailer.push(`/Info ${objects.add("<< /Title (First draft) >>")}`),
      ),
    ).toString("latin1");
    const [, size, rest, previous] = /\/Size (\d+) (.*) >>\nstartxref\n(\d+)/.exec(first);
    const number = /\/Info (\d+)/.exec(rest)[1];
    const update = `${number} 0 obj\n<< /Title (Final) >>\nendobj\n`;
    const xref = `xref\n${number} 1\n${String(first.length).padStart(10, "0")} 00000 n \ntrailer\n<< /Size ${size} ${rest} /Prev ${previous} >>\nstartxref\n${first.length + update.length}\n%%EOF\n`;
    const { bytes, findings } = await fixed(Buffer.from(first + update + xref, "latin1"));
    expect(findings).toEqual([]);
    expect(
      Buffer.from(bytes)
        .toString("latin1")
        .match(/First builder|Final|%%EOF/g),
    ).toEqual(["Final", "%%EOF"]);
  });

  const attachedIn = (bytes) =>
    objectsOf(bytes).filter(
      ({ source }) => source.includes("/Type/EmbeddedFile") && source.includes("/Length"),
    );

  it("fixes an attached document, and an attached text", async () => {
    const [inner] = attachedIn((await fixed(buildPdf((_, pdf) => attach(pdf, "a.pdf", LEAK)))).bytes);
    expect(await textOf(inner.stream)).toBe(`${REST} Nothing more is said.`);
    const [note] = attachedIn(
      (await fixed(buildPdf((_, pdf) => attach(pdf, "a.txt", `SSN ${SSN}, checked`)))).bytes,
    );
    expect(note.stream.toString()).toBe("SSN [REDACTED], checked");
  });

  it("drops an attached original, and keeps an unrelated attachment", async () => {
    const carrying = (inner) => buildPdf((page, pdf) => [covered(page), attach(pdf, "a.pdf", inner)]);
    const dropped = await fixed(carrying(buildPdf((page) => page.text(`Call ${SECRET} today.`))));
    expect(expanded(dropped.bytes)).not.toMatch(/Marisol|a\.pdf/);
    expect(dropped.notices).toEqual([
      "Deleted 1 attachment that contained removed text.",
      "Text was also removed from: the name of attachment 1.",
    ]);
    expect(attachedIn((await fixed(carrying(CLEAN))).bytes)[0].stream).toEqual(Buffer.from(CLEAN));
  });
});

describe("kinds of input", () => {
  it.each(["user", "owner"])(
    "keeps both passwords of an encrypted file that the %s opens",
    async (password) => {
      const pdf = lockedPdf(`SSN ${SSN} on file`, "user", "owner");
      const { bytes } = await fixed(pdf, { password });
      for (const each of ["user", "owner"])
        expect(await textOf(bytes, { password: each })).toBe("SSN on file");
      expect((await audit(bytes, { config: false })).files[0].status).toBe("incomplete");
      expect(await fixOne(pdf)).toMatchObject({
        status: "incomplete",
        problems: [{ reason: expect.stringContaining("password") }],
      });
    },
  );

  it("refuses a signed file without force, and fixes one whose signature field is empty", async () => {
    const withField = (value) =>
      buildPdf((page, { catalog, objects }) => {
        covered(page);
        const look = objects.addStream("/Subtype /Form /BBox [0 0 90 30]", "0.5 g 0 0 90 30 re f");
        const field = page.annotation(
          "Widget",
          [72, 300, 162, 330],
          `/FT /Sig /T (Clerk) /AP << /N ${look} >> ${value}`,
        );
        catalog.push(`/AcroForm << /Fields [${field}] /SigFlags 3 >>`);
      });
    const signed = withField("/V << /Type /Sig /ByteRange [0 9 20 9] /Contents <00> >>");
    const refused = await fixOne(signed);
    expect([refused.status, refused.problems[0].code, refused.bytes]).toEqual([
      "refused",
      "signed-file",
      undefined,
    ]);
    const forced = await fixed(signed, { force: true });
    expect(expanded(forced.bytes)).not.toContain("ByteRange");
    expect(forced.notices).toEqual(["The file is signed, and its copy is not."]);
    expect((await fixOne(withField(""))).status).toBe("mended");
  });

  it.each([
    ["is not a document", Buffer.from("Dear all")],
    [
      "has a page that cannot be read",
      buildPdf((page, pdf) => [
        covered(page),
        pdf.addPage().place(pdf.objects.addStream(BROKEN_FORM, "no"), WHOLE),
      ]),
    ],
    [
      "has an attachment that cannot be checked",
      buildPdf((page, pdf) => [covered(page), attach(pdf, "a.xlsx", new Uint8Array(99))]),
    ],
  ])("gives no copy of a file that %s", async (_, bytes) => {
    const file = await fixOne(bytes);
    expect([file.status, file.problems.length, file.bytes]).toEqual(["incomplete", 1, undefined]);
  });

  it.each(["png", "jpeg", "tiff", "webp", "bmp"])(
    "fixes faint marker in a %s file, which keeps its format and size",
    async (format) => {
      const { pixels, bar } = await scanOf({ secret: SECRET, marker: [45, 20] });
      const abgr = Buffer.from([...pixels.data].flatMap((gray) => [0, gray, gray, gray]));
      const image =
        format === "bmp"
          ? encode({ ...pixels, data: abgr, bitPP: 24 }).data
          : await imageOf(pixels).toFormat(format, { quality: 95 }).toBuffer();
      const { bytes, findings } = await fixOne(image);
      expect(findings).toHaveLength(1);
      expect([...bytes.subarray(0, 2)]).toEqual([...image.subarray(0, 2)]);
      expect(
        (
          await graysIn(
            bytes,
            bar.map((edge) => (edge * 200) / 72),
          )
        )[1],
      ).toBeLessThan(8);
      expect(
        (await graysIn(bytes, [pixels.width - 9, pixels.height - 9, pixels.width - 1, pixels.height - 1]))[0],
      ).toBeGreaterThan(235);
    },
  );

  it("copies a clean image as it is", async () => {
    const image = await sharp({ create: { width: 90, height: 60, channels: 3, background: "white" } })
      .jpeg()
      .toBuffer();
    expect(Buffer.from((await fixOne(image)).bytes)).toEqual(image);
  });
});

it("gives no copy when verification fails, and rasterizes only that page on request", async () => {
  const { pixels, bar } = await scanOf({ secret: SECRET, dpi: 100 });
  const pdf = buildPdf(
    (page, { objects, addPage }) => {
      const size = `/Width ${pixels.width} /Height ${pixels.height}`;
      const image = objects.addStream(
        `/Subtype /Image ${size} /BitsPerComponent 8 /ColorSpace /DeviceGray`,
        pixels.data,
      );
      const cell = `/PatternType 1 /PaintType 1 /TilingType 1 /BBox [0 0 480 200] /XStep 480 /YStep 200 /Resources << /XObject << /I ${image} >> >>`;
      const pattern = page.resource("Pattern", objects.addStream(cell, "480 0 0 200 0 0 cm /I Do"));
      page.raw(`/Pattern cs ${pattern} scn -480 -200 1440 600 re f`);
      page.annotation("Redact", bar);
      covered(addPage());
    },
    { width: 960, height: 400 },
  );
  const failed = await fixOne(pdf);
  expect(failed).toMatchObject({
    status: "unproved",
    problems: [{ page: 1, code: "image-not-editable", reason: expect.stringContaining("pattern") }],
  });
  expect(failed.bytes).toBeUndefined();

  const { bytes } = await fixed(pdf, { rasterize: true });
  expect(objectsOf(bytes).some(({ stream }) => stream.equals(pixels.data))).toBe(false);
  expect([await graysIn(bytes, grow(bar, -1)), await graysIn(bytes, [30, 50, 200, 62])]).toEqual([
    [0, 0],
    [10, 245],
  ]);
  expect(await textOf(bytes, { number: 2 })).toBe(REST);
});
