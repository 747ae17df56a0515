import { mupdf, openWith } from "@redact-audit/backends";
import { enginesWith } from "@redact-audit/backends/engines";
import { DEFAULT_LIMITS } from "@redact-audit/core/model/limits";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { COMPLAINT, copyOf, LETTER, NAME, originalOf, unmarked } from "@redact-audit/testing/release.fixture";
import { describe, expect, test } from "vitest";
import { docx, paragraph, run } from "../../../backends/src/office/office.fixture.js";
import { findingsOf } from "../audit.fixture.ts";
import { hiddenData } from "../hidden-data/index.ts";
import { pictureOf } from "../scan.fixture.ts";
import { solidBox } from "../solid-box.ts";
import { align } from "./align.ts";
import { missedRedaction } from "./index.ts";
import { Mentions } from "./mentions.ts";
import { secretsIn } from "./secrets.ts";

const open = (bytes) => openWith(mupdf, bytes, { limits: DEFAULT_LIMITS });
const documentOf = async (bytes) => enginesWith(open).viewDocument(await open(bytes), []);

/** The texts that a pair teaches, and then the codes of what could not be learned. */
async function learned(original, copy) {
  const codes = [];
  const secrets = await missedRedaction.learn({
    options: { languages: ["eng"] },
    path: "copy",
    document: await documentOf(copy),
    originals: [{ path: "original", document: await documentOf(original) }],
    incomplete: ({ code }) => codes.push(code),
    note: (_message, code) => codes.push(code),
  });
  return [...(secrets ?? []).map(({ text }) => text), ...codes];
}

const DETAILS = [NAME, "(312) 555-0147"];
const wordFile = (lines) => docx(lines.map((line) => paragraph(run(line))).join(""));

describe("what a pair teaches", () => {
  test.each([
    { style: "bar" },
    { style: "labeled" },
    { style: "blank" },
    { style: "failed" },
    { typed: "[REDACTED]" },
    { typed: "(b)(6)" },
    { typed: "XXXXXXXX" },
    { typed: "" },
    { stamp: true },
  ])("a copy with %o", async (options) => {
    expect(await learned(originalOf(COMPLAINT), copyOf(COMPLAINT, options))).toEqual(DETAILS);
  });

  test("an unchanged copy teaches nothing, and nor does one that was reworded", async () => {
    expect(await learned(originalOf(COMPLAINT), originalOf(COMPLAINT, { stamp: true }))).toEqual([]);
    expect(await learned(originalOf(COMPLAINT), copyOf(COMPLAINT, { typed: "the front desk" }))).toEqual([]);
  });

  test("a Word original", async () => {
    const original = wordFile(COMPLAINT.map(unmarked));
    expect(await learned(original, copyOf(COMPLAINT, { stamp: true }))).toEqual(DETAILS);
    expect(
      await learned(original, wordFile(COMPLAINT.map((line) => line.replace(/\{.*\}/, "[REDACTED]")))),
    ).toEqual(DETAILS);
  });

  test("text that only moved was not redacted", async () => {
    const signature = "Approved by Hollis Farnbourne";
    const original = originalOf([signature, ...COMPLAINT]);
    expect(await learned(original, copyOf([...COMPLAINT, signature]))).toEqual(DETAILS);
  });

  const headed = (lines) => ["From Director Hollis Farnbourne to the board", ...lines];
  const [first, dropped, last] = [
    LETTER,
    ["Counsel Irene Falkner advised the board to wait for the audit."],
    COMPLAINT,
  ].map(headed);

  test("a dropped page teaches nothing, and its running head is not taken for the next page's", async () => {
    const copy = copyOf([first, last], { stamp: true });
    expect(await learned(originalOf([first, dropped, last]), copy)).toEqual([...DETAILS, "pages-withheld"]);
  });

  test("pages in another order", async () => {
    expect(await learned(originalOf([first, dropped, last]), copyOf([last, first, dropped]))).toEqual(
      DETAILS,
    );
  });

  test("one form, filled in on every page", async () => {
    const names = [NAME, "Tobias Quellmann", "Irene Falkner"];
    const pages = names.map((name) => [
      "Request for a kennel license",
      `Name of owner: {${name}}`,
      "Return this form by mail.",
    ]);
    expect(await learned(originalOf(pages), copyOf(pages))).toEqual(names);
  });

  test("the bar tells which of two names with one given name was redacted", async () => {
    const lines = [...LETTER, "Present were {Irene Falkner}, Irene Quellmann and the clerk."];
    expect(await learned(originalOf(lines), copyOf(lines))).toEqual(["Irene Falkner"]);
  });

  test("part of a number stands for all of it", async () => {
    const lines = [...LETTER, "Her number is {523-41}-7789, as before."];
    expect(await learned(originalOf(lines), copyOf(lines))).toEqual(["523-41-7789"]);
  });

  test("two everyday words are a name if they are redacted more than once", async () => {
    const once = [...LETTER, "The work on {Green Field} began in May."];
    const twice = [...once, "The budget for {Green Field} is enclosed."];
    expect(await learned(originalOf(once), copyOf(once))).toEqual([]);
    expect(await learned(originalOf(twice), copyOf(twice))).toEqual(["Green Field"]);
  });

  test("a name in a stamp that the copy lacks is only a warning", async () => {
    const original = buildPdf((page, pdf) => {
      for (const line of LETTER) page.text(line);
      const font = "/Resources << /Font << /F << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> >> >>";
      const look = pdf.objects.addStream(
        `/Subtype /Form /BBox [0 0 200 20] ${font}`,
        `BT /F 12 Tf 2 6 Td (${NAME}) Tj ET`,
      );
      page.annotation("Stamp", [72, 200, 272, 220], `/AP << /N ${look} >>`);
    });
    const file = { options: {}, document: await documentOf(originalOf(LETTER)) };
    const secrets = await missedRedaction.learn({
      ...file,
      originals: [{ document: await documentOf(original) }],
    });
    expect(secrets).toMatchObject([{ text: NAME, isIncidental: true }]);
  });

  const sheet = { width: 480, height: 200 };
  async function scanOf(pdf) {
    const picture = await pictureOf(pdf, 200 / 72);
    return buildPdf((page) => page.image(picture, [0, 0, sheet.width, sheet.height]), sheet);
  }

  test.each(["bar", "labeled"])("a copy that is a picture, in the style %s", async (style) => {
    const copy = await scanOf(copyOf(COMPLAINT, { ...sheet, style }));
    expect(await learned(originalOf(COMPLAINT), copy)).toEqual(DETAILS);
  });

  test("a heading on a black band in a picture was not redacted", async () => {
    const original = buildPdf((page) => {
      page.box([72, 48, 300, 68]);
      page.text("Farnbourne Animal Shelter", { x: 78, y: 62, color: [255, 255, 255] });
      for (const [at, line] of LETTER.entries()) page.text(line, { y: 90 + at * 18 });
    }, sheet);
    expect(await learned(original, await scanOf(original))).toEqual([]);
  });

  test.each([
    ["a signature", "ffffffffffff00ff", []],
    ["one unpainted row", "ff", []],
    ["a solid bar", "00", [NAME]],
  ])("a stencil that lies on a name, and is %s", async (_, rows, expected) => {
    const letter = (draw) =>
      buildPdf((page, pdf) => {
        for (const [at, line] of [...LETTER, NAME].entries()) page.text(line, { y: 90 + at * 18 });
        draw?.(page, pdf);
      });
    const copy = letter((page, pdf) => {
      const bits = Buffer.from(rows, "hex");
      const entries = `/Subtype /Image /ImageMask true /Width 8 /Height ${bits.length}`;
      page.place(pdf.objects.addStream(entries, bits), [70, 114, 190, 131]);
    });
    expect(await learned(letter(), copy)).toEqual(expected);
  });

  test("another document is not an original", async () => {
    expect(await learned(originalOf(LETTER), copyOf(COMPLAINT))).toEqual(["original-mismatch"]);
  });
});

test("the alignment recovers a random deletion from random words", () => {
  let seed = 7;
  const random = (below) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % below;
  };
  for (let round = 0; round < 40; round++) {
    const original = Array.from({ length: 1 + random(600) }, () => `w${random(300)}`);
    const copy = original.filter(() => random(10) > 0);
    const sources = [...align(original, copy)];
    expect(sources.map((at) => original[at])).toEqual(copy);
    expect(sources).toEqual([...new Set(sources)].sort((a, b) => a - b));
  }
});

describe("what is sought", () => {
  const gradesOf = (removal, text) => {
    const value = secretsIn({
      place: "page 1",
      ...(typeof removal === "string" ? { text: removal } : removal),
    });
    return new Mentions([{ path: "a.pdf", value }])
      .find(text, "a.pdf")
      .map(({ severity, start, end }) => `${severity} ${text.slice(start, end)}`);
  };
  const PASSAGE = "we think that Irene Falkner should not be told until the audit is over";

  test.each([
    [NAME, "Then BRIGHTWATER, ODALYS left.", "error BRIGHTWATER, ODALYS"],
    [NAME, "Then Ms. Brightwater left.", "warning Ms. Brightwater"],
    [NAME, "Patient: BRIGHTWATER, ODALYS T. (new)", "error BRIGHTWATER, ODALYS T"],
    ["Dr. Odalys T. Brightwater", `Ask ${NAME}.`, `error ${NAME}`],
    [NAME, "Ask Odalys Tarn Brightwater.", "warning Odalys Tarn Brightwater"],
    ["Senior Program Analyst", "We seek a Senior Program Analyst.", "warning Senior Program Analyst"],
    ["the Deputy Administrator", "Ask the Deputy Administrator.", "warning Deputy Administrator"],
    ["Human Resources Division", "Ask the Human Resources Division.", "warning Human Resources Division"],
    ["Deputy Farnbourne", "Ask Deputy Farnbourne.", "error Deputy Farnbourne"],
    [`Ms. ${NAME}`, `Ask ${NAME}.`, `error ${NAME}`],
    [`${NAME}'s`, `Ask ${NAME}.`, `error ${NAME}`],
    ["Odalys\nBrightwater", `Ask ${NAME}.`, `error ${NAME}`],
    ["Brightwater", "Ask Brightwater.", "error Brightwater"],
    ["Mark Young", "Ask Mark Young.", "error Mark Young"],
    [{ text: "Park", before: "to Mr. " }, "Ask Mr. Park.", "error Mr. Park"],
    ["(312) 555-0147", "Call 312.555.0147 now.", "error 312.555.0147"],
    ["March 3, 1984", "Born 03/03/1984.", "error 03/03/1984"],
    ["KX-204918", "Badge KX-204918.", "error KX-204918"],
    ["ob@example.org", "Write to OB@example.org.", "error OB@example.org"],
    [`${NAME}\n14 Larch Row\nFenby, IL 60614`, "At 14 Larch Row in Fenby, IL 60614.", "error 14 Larch Row"],
    ["9 Old Mill", "At 9 Old Mill.", "error 9 Old Mill"],
    [`3 ${NAME}`, `Ask ${NAME}.`, `error ${NAME}`],
    ["王小明", "请问王小明。", "error 王小明"],
    ["Harbor Veterinary", "Paid to Harbor Veterinary.", "error Harbor Veterinary"],
    ["Blue River Trading", "Paid to Blue River Trading.", "error Blue River Trading"],
    ["night_owl", "Posted by night_owl.", "error night_owl"],
    [NAME, `2${NAME}, letter of May 3.`, `error ${NAME}`],
    ["sarcoidosis", "Treated for sarcoidosis.", "error sarcoidosis"],
    [
      "the review should wait until May",
      "So the review should wait until May.",
      "error the review should wait until May",
    ],
    [PASSAGE, "Ask Irene Falkner.", "warning Irene Falkner"],
  ])("%j is in %j", (removal, text, expected) => expect(gradesOf(removal, text)).toEqual([expected]));

  test.each([
    ["Colin Park", "Park in the lot by the park."],
    ["Mark Young", "They mark young trees."],
    ["Harbor Veterinary", "Harbor veterinary fees rose."],
    ["night_owl", "She is a night owl."],
    ["Odalys T. Brightwater", "Ask Odalys R. Brightwater."],
    ["Deputy Regional Administrator", "Ask Mr. Administrator or Regional R. Administrator."],
    ["Park", "The Park is closed."],
    ["Annual Report", "See the Annual Report."],
    ["the second floor", "It is on the second floor."],
    ["$10,000", "A fine of $10,000."],
    ["2019", "In 2019."],
    ["(b)(6)", "See (b)(6)."],
    ["Fenby, IL 60614", "Records Office, Fenby, IL 60614"],
    [PASSAGE, "The audit is over, says Ms. Falkner."],
  ])("%j is not in %j", (removal, text) => expect(gradesOf(removal, text)).toEqual([]));
});

describe("with no originals", () => {
  const missed = async (bytes, other = solidBox, plan = {}) => {
    const all = await findingsOf(bytes, [other, missedRedaction], plan);
    for (const finding of await findingsOf(bytes, [other], plan)) all.splice(all.indexOf(finding), 1);
    return all;
  };
  const pages = [[`Copy to ${NAME}.`], COMPLAINT, ["Ms. Brightwater did not reply."]];

  test("text under a failed redaction is sought on every page, in the metadata and in the file's name", async () => {
    const copy = copyOf(pages, { style: "failed", info: `/Author (${NAME})` });
    expect(await missed(copy, solidBox, { path: "a/odalys_brightwater.pdf" })).toEqual([
      `error p1 ${NAME}`,
      "warning p3 Ms. Brightwater",
      expect.stringMatching(/^error .*Author.* Odalys Brightwater$/),
      "error the file's name odalys_brightwater",
    ]);
  });

  test("a properly applied redaction teaches nothing, and nor does an accepted finding", async () => {
    expect(await missed(copyOf(pages))).toEqual([]);
    const allow = [{ detector: "solid-box" }];
    expect(await missed(copyOf(pages, { style: "failed" }), solidBox, { allow })).toEqual([]);
  });

  test("the failed redaction is not reported twice", async () => {
    expect(await missed(copyOf([COMPLAINT, COMPLAINT], { style: "failed" }))).toEqual([]);
  });

  test("a black highlight in a Word file", async () => {
    const hidden = paragraph(
      run("The complaint came from "),
      run(NAME, '<w:highlight w:val="black"/>'),
      run("."),
    );
    expect(await missed(docx(hidden), hiddenData)).toEqual([]);
    expect(await missed(docx(hidden + paragraph(run(`Ask ${NAME}.`))), hiddenData)).toEqual([
      expect.stringMatching(/^error .* Odalys Brightwater$/),
    ]);
  });
});
