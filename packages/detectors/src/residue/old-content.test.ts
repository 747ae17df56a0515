import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { deflateSync } from "node:zlib";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { outsideProgram } from "@redact-audit/testing/programs.fixture";
import { describe, expect, onTestFinished, test } from "vitest";
import { auditBytes, findingsOf } from "../audit.fixture.ts";
import { detectors } from "../detectors.ts";
import { NAME } from "../filing.fixture.ts";
import { pii } from "../pii/index.ts";
import { SHEET, scanOf, sign, WHOLE } from "../scan.fixture.ts";
import { residue } from "./index.ts";
import {
  addPicture,
  bookmark,
  contentOf,
  filed,
  find,
  revised,
  SENTENCE,
  SSN,
  saveAgain,
  stream,
} from "./residue.fixture.ts";

const plain = (body, more) => filed({ heading: "", body, more });
const WHOLE_FILING = plain("shown");
const orphaning = (data) => plain("barred", (_, pdf) => pdf.objects.addStream("", data));

describe("on each backend", () => {
  const check = find;

  test.each(["barred", "hole", "[REDACTED]"])("an earlier revision has the name: %s", async (body) => {
    expect(await check(revised(WHOLE_FILING, plain(body)))).toEqual([`error revision 1, page 1 ${NAME}`]);
    expect(await check(plain(body))).toEqual([]);
  });

  test("a save that adds a stamp, or corrects a name, is not a leak", async () => {
    const stamped = plain("shown", (page) => page.text("Received 3 May", { y: 40 }));
    expect(await check(revised(WHOLE_FILING, stamped))).toEqual([]);
    expect(await check(revised(WHOLE_FILING, plain("Tobiah Fenn-Marsh")))).toEqual([]);
  });

  test("an old content stream that nothing refers to has the name", async () => {
    expect(await check(orphaning(contentOf(WHOLE_FILING).data))).toEqual([
      `error unreferenced object 3 ${NAME}`,
    ]);
    expect(await check(orphaning(contentOf(plain("barred")).data))).toEqual([]);
  });

  test("a chain of revisions that loops ends as incomplete", async () => {
    const { number, data } = contentOf(WHOLE_FILING);
    const looping = saveAgain(WHOLE_FILING, { [number]: stream(data) }, { loops: true });
    const { incomplete } = await auditBytes(looping, [residue]);
    expect(incomplete).toEqual([
      { code: "structure-loop", former: true, reason: expect.stringContaining("The chain of revisions") },
    ]);
  });
});

test("a photograph that lies where a word was is no bar when the whole page has moved", async () => {
  const dark = { width: 40, height: 40, channels: 1, data: new Uint8Array(1600).fill(20) };
  const moved = (drop, hasName) =>
    buildPdf((page) => {
      if (hasName) page.text(NAME, { y: 100 });
      page.image(dark, hasName ? [400, 500, 440, 540] : [60, 80, 220, 120]);
      page.text("The witness kept the ledgers, and gave them up when asked.", { y: 200 + drop });
    });
  const codes = async (drop) =>
    (await auditBytes(revised(moved(0, true), moved(drop, false)), [residue])).findings
      .filter(({ text }) => text === NAME)
      .map(({ code }) => code);
  expect(await codes(0)).toEqual(["old-content-under-bar"]);
  expect(await codes(40)).toEqual(["old-content-erased"]);
});

test("a colored band that now lies on a drawing is no bar, and a black box is", async () => {
  const drawn = (draw) => plain("shown", draw);
  const before = drawn((page) => {
    for (const box of [
      [100, 400, 300, 440],
      [100, 500, 300, 540],
    ])
      sign(page, box);
  });
  const severities = async (color) => {
    const after = drawn((page) => page.box([90, 395, 310, 445], { color }));
    return (await find(revised(before, after))).map((finding) => finding.split(" ")[0]);
  };
  expect(await severities([0, 0, 0])).toEqual(["error"]);
  expect(await severities([20, 60, 110])).not.toContain("error");
});

test("one small word that was cut from a line is a warning, and one name is an error", async () => {
  const line = (word) =>
    plain("shown", (page) => {
      page.text("Sold to", { x: 72, y: 400, size: 10 });
      if (word) page.text(word, { x: 108, y: 400, size: 10 });
      page.text("in March", { x: 126, y: 400, size: 10 });
    });
  expect(await find(revised(line("our"), line()))).toEqual(["warning revision 1, page 1 our"]);
  expect(await find(revised(line("Ilse"), line()))).toEqual(["error revision 1, page 1 Ilse"]);
});

test("a rule that has moved a little, on a page that lost a drawing, is no bar", async () => {
  const rule = (x) => [x, 400, x + 3, 520];
  const before = plain("shown", (page) => {
    page.box(rule(52.5));
    sign(page, [100, 600, 300, 640]);
  });
  const after = plain("shown", (page) => page.box(rule(54.5)));
  expect(await find(revised(before, after))).toEqual([]);
});

test("bold white words that were deleted from a dark page were not barred", async () => {
  const poster = (words) =>
    plain("shown", (page, { objects }) => {
      const bold = objects.add("<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica-Bold >>");
      page.box([0, 300, 612, 792], { color: [20, 25, 70] });
      if (words) page.raw(`1 g BT ${page.resource("Font", bold)} 9 Tf 72 390 Td (${words}) Tj ET`);
    });
  const found = await find(revised(poster("BEMBRIDGE HEMMER"), poster()));
  expect(found).toEqual(["warning revision 1, page 1 BEMBRIDGE HEMMER"]);
});

test("a finding says whether only an earlier revision or an unreferenced object has it", async () => {
  const note = `<< /Subtype /Text /Rect [0 0 9 9] /Contents (SSN ${SSN}) >>`;
  const unreferenced = plain("shown", (_, pdf) => pdf.objects.add(note));
  const bookmarked = plain("shown", (page, pdf) => bookmark(page, pdf, `SSN ${SSN}`));
  const origins = async (bytes, detector) =>
    (await auditBytes(bytes, [detector])).findings.map(({ code, former }) => [code, former]);
  expect(await origins(revised(WHOLE_FILING, plain("barred")), residue)).toEqual([
    ["old-content-under-bar", true],
  ]);
  expect(await origins(unreferenced, residue)).toEqual([["identifier-outside-page", true]]);
  expect(await origins(bookmarked, residue)).toEqual([["identifier-outside-page", undefined]]);
  expect(await origins(unreferenced, pii)).toEqual([["ssn", true]]);
  expect(await origins(bookmarked, pii)).toEqual([["ssn", undefined]]);
});

test("a line that was only deleted is a warning, and a printer's mark is not reported", async () => {
  const withLine = (y, text = "The board has not yet agreed.") =>
    plain("shown", (page) => page.text(text, { y }));
  expect(await find(revised(withLine(400), WHOLE_FILING))).toEqual([
    "warning revision 1, page 1 The board has not yet agreed.",
  ]);
  expect(await find(revised(withLine(775), WHOLE_FILING))).toEqual([]);
  expect(await find(revised(withLine(775, `SSN ${SSN}`), WHOLE_FILING))).toEqual([
    `error revision 1, page 1 ${SSN}`,
  ]);
});

test("a page that was heavily edited gets one warning", async () => {
  const long = plain("shown", (page) => {
    for (const word of "one two three four five six".split(" ")) page.text(`Item ${word}`);
  });
  expect(await find(revised(long, WHOLE_FILING))).toEqual([
    "warning revision 1, page 1 Item one Item two Item three Item four Item five Item six",
  ]);
});

test("words deleted from a dark heading were not barred, and those taken from under a bar were", async () => {
  const cell = (color) =>
    plain("shown", (page) => {
      page.box([70, 386, 200, 406]);
      if (color) page.text(NAME, { y: 400, color });
    });
  expect(await find(revised(cell([255, 255, 255]), cell()))).toEqual([`warning revision 1, page 1 ${NAME}`]);
  expect(await find(revised(cell([0, 0, 0]), cell()))).toEqual([`error revision 1, page 1 ${NAME}`]);
});

test("filling in a form is not a leak, and clearing an identifier from one is", async () => {
  const widget = (value) => `/FT /Tx /T (SSN) /V (${value})`;
  const change = (from, to) =>
    saveAgain(
      plain("shown", (page) => page.annotation("Widget", [72, 400, 200, 420], widget(from))),
      { 3: `<< /Subtype /Widget /Rect [72 372 200 392] /F 4 ${widget(to)} >>` },
    );
  expect(await find(change("", "none"))).toEqual([]);
  expect(await find(change(SSN, ""))).toEqual([
    `error revision 1, a form field (annotation 1 of page 1) ${SSN}`,
  ]);
});

test("a deleted comment is a warning in a redacted file, unless its words are on the page", async () => {
  const deleted = (text, body = "barred") =>
    find(
      plain(body, (_, pdf) => pdf.objects.add(`<< /Subtype /Text /Rect [0 0 9 9] /Contents (${text}) >>`)),
    );
  expect(await deleted("Ask her sister.")).toEqual(["warning unreferenced object 3 Ask her sister."]);
  expect(await deleted("Ask her sister.", "shown")).toEqual([]);
  expect(await deleted("The witness kept the ledgers")).toEqual([]);
});

test("an object is found in an object stream that no table lists", async () => {
  const packing = (text) =>
    plain("shown", (_, pdf) => {
      const data = deflateSync(`40 0 << /Subtype /Text /Contents (${text}) >>`);
      pdf.objects.addStream("/Type /ObjStm /N 1 /First 5 /Filter /FlateDecode", data);
    });
  expect(await find(packing(`SSN ${SSN}`))).toEqual([`error unreferenced object 40 ${SSN}`]);
  expect(await find(packing("Agreed."))).toEqual([]);
});

test("a deleted page that a destination still leads to is read", async () => {
  const keeping = (text) =>
    plain("shown", (_, pdf) => {
      const content = pdf.objects.addStream("", `BT /F 12 Tf 72 700 Td (${text}) Tj ET`);
      const fonts = "/Font << /F << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> >>";
      const page = pdf.objects.add(`<< /Type /Page /Resources << ${fonts} >> /Contents ${content} >>`);
      pdf.catalog.push(`/OpenAction [${page} /Fit]`);
    });
  expect(await find(keeping(`SSN ${SSN}`))).toEqual([`error object 4, a deleted page ${SSN}`]);
  expect(await find(keeping("Page 2"))).toEqual([]);
});

test("an old content stream is compared with the page that it is most like", async () => {
  const twoPages = plain("barred", (_, pdf) => {
    const second = pdf.addPage();
    second.text("The witness kept the ledgers, and gave them up when asked.");
    for (const part of [NAME, ...SENTENCE.split(NAME), "Nothing in the later letters"]) second.text(part);
    pdf.objects.addStream("", contentOf(WHOLE_FILING).data);
  });
  const { findings } = await auditBytes(twoPages, [residue]);
  expect(findings).toMatchObject([{ severity: "error", page: 1, text: NAME }]);
});

describe("OCR reads a picture where it differs from the page", async () => {
  const { pixels: whole } = await scanOf();
  const { pixels: burned } = await scanOf({ retouch: (page, bar) => page.box(bar) });
  const keeping = (keep, entries) =>
    buildPdf(
      (page, pdf) => {
        keep(page, pdf);
        page.image(burned, WHOLE);
      },
      { ...SHEET, entries },
    );

  test.each([
    ["unreferenced object 3", (picture) => keeping((_, pdf) => addPicture(pdf, picture))],
    [
      "object 3, which no page draws",
      (picture) => keeping((page, pdf) => page.resource("XObject", addPicture(pdf, picture))),
    ],
    ["the thumbnail of page 1", (picture) => keeping((_, pdf) => addPicture(pdf, picture), "/Thumb 3 0 R")],
    [
      "revision 1, page 1",
      (picture) => {
        const entries = `/Subtype /Image /Width ${burned.width} /Height ${burned.height} /BitsPerComponent 8 /ColorSpace /DeviceGray`;
        const first = buildPdf((page) => page.image(picture, WHOLE), SHEET);
        return saveAgain(first, { 3: stream(burned.data.toString("latin1"), entries) });
      },
    ],
  ])("%s", async (location, fileWith) => {
    expect(await find(fileWith(whole))).toEqual([`error ${location} ${NAME}`]);
    expect(await find(fileWith(burned))).toEqual([]);
  });
});

test("the edge of a picture that a later save trimmed is no loss, and a part of it is", async () => {
  const size = { width: 400, height: 200 };
  const darkDownTo = (row) => Buffer.alloc(size.width * size.height, 255).fill(40, 0, row * size.width);
  const entries = `/Subtype /Image /Width ${size.width} /Height ${size.height} /BitsPerComponent 8 /ColorSpace /DeviceGray`;
  const hatched = darkDownTo(120).map((gray, at) => (at % 4 === 0 ? 255 : gray));
  const first = buildPdf((page) => page.image({ ...size, channels: 1, data: hatched }, [72, 72, 272, 172]));
  const trimmedTo = (row) =>
    saveAgain(first, {
      3: stream(
        Buffer.from(hatched)
          .fill(255, row * size.width)
          .toString("latin1"),
        entries,
      ),
    });
  expect(await find(trimmedTo(114))).toEqual([]);
  expect(await find(trimmedTo(60))).toEqual(["warning revision 1, page 1"]);
});

const qpdf = outsideProgram("qpdf");

describe.skipIf(!qpdf)("as qpdf writes it", () => {
  function rewrite(bytes, ...flags) {
    const folder = mkdtempSync(path.join(tmpdir(), "residue-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(path.join(folder, "in.pdf"), bytes);
    return execFileSync(qpdf, ["in.pdf", "--warning-exit-0", "--no-warn", ...flags, "-"], { cwd: folder });
  }

  test.each(["--linearize", "--object-streams=generate"])(
    "a full rewrite with %s has no error",
    async (flag) => {
      const rewritten = rewrite(revised(WHOLE_FILING, plain("barred")), flag);
      const usual = detectors.filter(({ meta }) => !meta.optIn);
      expect(await findingsOf(rewritten, usual)).toEqual(["warning p1"]);
    },
  );
});
