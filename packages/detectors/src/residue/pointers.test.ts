import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { describe, expect, test } from "vitest";
import { auditBytes } from "../audit.fixture.ts";
import { NAME } from "../filing.fixture.ts";
import { scannedPdf } from "../scan.fixture.ts";
import { residue } from "./index.ts";
import { attach, bookmark, filed, redacted, SENTENCE } from "./residue.fixture.ts";

async function find(bytes) {
  const { findings, incomplete } = await auditBytes(await bytes, [residue]);
  expect(incomplete).toEqual([]);
  return findings.map(({ code, page, text }) => [code, page, text].filter(Boolean).join(" "));
}

/** Prints a line, with a bar in place of the part between braces. It gives the bar's box. */
function print(page, line, y) {
  const [before, secret, after] = line.split(/[{}]/);
  const left = before ? page.text(before, { y }).bbox[2] : 72;
  if (secret === undefined) return undefined;
  let width = 0;
  buildPdf((spare) => {
    width = spare.text(secret, { x: 0 }).bbox[2];
  });
  const bar = [left, y - 10, left + width, y + 3];
  page.box(bar);
  if (after) page.text(after, { x: bar[2], y });
  return bar;
}

/** A page for each list of lines. `more` is given the first page's last bar. */
const printed = (pages, { top = 120, more } = {}) =>
  buildPdf((first, pdf) => {
    pages.forEach((lines, index) => {
      const page = index === 0 ? first : pdf.addPage();
      const bars = lines.flatMap((line, row) => [print(page, line, top + 16 * row)]).filter(Boolean);
      if (index === 0) more?.(page, pdf, bars.at(-1));
    });
  });

const rectOf = (page, [x0, y0, x1, y1]) => `/Rect [${x0} ${page.height - y1} ${x1} ${page.height - y0}]`;
const CORNER = [400, 20, 500, 40];

describe("on a bar", () => {
  test.each([
    [`/A << /S /GoToR /F (statements/${NAME}.pdf) /D [0 /Fit] >>`, NAME],
    ["/A << /S /Launch /F << /F (odalys-brightwater.docx) >> >>", "odalys-brightwater"],
    ["/Dest /OdalysBrightwater", "OdalysBrightwater"],
    ["/Dest (section.3)"],
    ["/Dest (_Toc4471902)"],
  ])("a link with %s", async (entries, text) => {
    const linked = (at) => find(redacted((page, _, bar) => page.annotation("Link", at ?? bar, entries)));
    expect(await linked()).toEqual(text ? [`link-target-on-bar 1 ${text}`] : []);
    expect(await linked(CORNER)).toEqual([]);
  });

  test.each(["barred", "[REDACTED]"])("a comment that names someone: %s", async (body) => {
    const noted = (text, at) =>
      find(
        filed({
          heading: "",
          body,
          more: (page, _, bar) => page.annotation("Text", at ?? bar, `/T (Ivo Quill) /Contents (${text})`),
        }),
      );
    expect(await noted(`This is ${NAME}. Do not release.`)).toEqual([`comment-on-bar 1 ${NAME}`]);
    expect(await noted(`This is ${NAME}.`, [560, 205, 580, 225])).toEqual([`comment-on-bar 1 ${NAME}`]);
    expect(await noted(`This is ${NAME}.`, CORNER)).toEqual([]);
    expect(await noted("Brightwater asked us to hold this.")).toEqual(["comment-on-bar 1 Brightwater"]);
    expect(await noted("Glomar response, see Vaughn index")).toEqual([]);
    expect(await noted("Should this stay hidden? Ask Monday.")).toEqual([]);
    expect(await noted("Withhold for Personal Privacy under 5 U.S.C. 552.117.")).toEqual([]);
  });

  test.each([
    ["https://example.org/foia/exemptions", false],
    ["https://example.org/uscode/text/5/552", false],
    ["https://example.org/exemptions/case/4471902", true],
    ["https://example.org/staff/obw", true],
  ])("a link to %s is a leak: %s", async (address, isFound) => {
    const link = `/A << /S /URI /URI (${address}) >>`;
    expect(await find(redacted((page, _, bar) => page.annotation("Link", bar, link)))).toEqual(
      isFound ? [`link-on-bar 1 ${address}`] : [],
    );
  });

  test.each([
    [`/V () /DV (${NAME})`, true],
    [`/V (${NAME})`, true],
    ["/V (Yes) /DV (None)", false],
  ])("a black field with %s is a leak: %s", async (entries, isFound) => {
    const form = redacted((page, pdf, bar) => {
      const black = pdf.objects.addStream("/Subtype /Form /BBox [0 0 9 9]", "0 0 9 9 re f");
      page.annotation("Widget", bar, `/FT /Tx /T (f1) ${entries} /AP << /N ${black} >>`);
    });
    expect(await find(form)).toEqual(isFound ? [`value-of-redacted-field 1 ${NAME}`] : []);
  });

  test("a deleted Redact mark that keeps its words, and not only its author", async () => {
    const marked = (entries) =>
      find(
        redacted((page, pdf, bar) =>
          pdf.objects.add(`<< /Subtype /Redact ${rectOf(page, bar)} ${entries} >>`),
        ),
      );
    expect(await marked(`/Data ({"text":"${NAME}"})`)).toEqual([`deleted-mark-on-bar 1 ${NAME}`]);
    expect(await marked(`/T (${NAME}) /Data ({"author":"${NAME}"}) /OverlayText (b6)`)).toEqual([]);
  });
});

describe("a bookmark", () => {
  const scrolling = (title, y) => (page, pdf) => {
    const item = pdf.objects.add(`<< /Title (${title}) /Dest [${page.ref} /XYZ 72 ${page.height - y} 0] >>`);
    pdf.catalog.push(`/Outlines << /First ${item} /Last ${item} >>`);
  };

  test("that has the heading's words in another order", async () => {
    const titled = (title) => find(redacted((page, pdf) => bookmark(page, pdf, title)));
    expect(await titled(`Exhibit 9 - ${NAME} Declaration`)).toEqual([`bookmark-at-bar 1 ${NAME}`]);
    expect(await titled("Exhibit 9 - Witness Declaration")).toEqual([]);
    expect(await titled("Brightwater, O. - Declaration")).toEqual(["bookmark-at-bar 1 Brightwater"]);
    expect(await titled("Quarterly Accounts")).toEqual([]);
  });

  test("that scrolls to a heading that is wholly redacted", async () => {
    const at = (y) =>
      find(printed([[`{${NAME}}`, "The witness kept the ledgers."]], { more: scrolling(NAME, y) }));
    expect(await at(105)).toEqual([`bookmark-at-bar 1 ${NAME}`]);
    expect(await at(400)).toEqual([]);
  });

  test("that scrolls to a redacted line, and has only a surname", async () => {
    const titled = (title, y = 108) =>
      find(printed([[`Interview of {${NAME}}`]], { more: scrolling(title, y) }));
    expect(await titled("Brightwater")).toEqual(["bookmark-at-bar 1 Brightwater"]);
    expect(await titled("Brightwater", 85)).toEqual([]);
    expect(await titled("Background")).toEqual([]);
  });

  test("that leads to a scan with no text", async () => {
    const scan = (title) =>
      scannedPdf({
        retouch: (page, bar) => page.box(bar),
        after: (page, _, pdf) => bookmark(page, pdf, title),
      });
    expect(await find(scan(SENTENCE))).toEqual([`bookmark-at-bar 1 ${NAME}`]);
    expect(await find(scan("The payment"))).toEqual([]);
  }, 60_000);
});

test("a form value whose field is named as the label before a bar", async () => {
  const form = (field, line = `Name of applicant: {${NAME}}`) =>
    find(
      printed([[line]], {
        more: (_, pdf) =>
          pdf.catalog.push(`/AcroForm << /Fields [<< /FT /Tx /T (${field}) /V (${NAME}) >>] >>`),
      }),
    );
  expect(await form("txtApplicantName1")).toEqual([`value-of-redacted-field 1 ${NAME}`]);
  expect(await form("Reviewer")).toEqual([]);
  expect(await form("Applicant", `We wrote twice last year to the applicant {${NAME}} at home.`)).toEqual([]);
});

describe("an attachment", () => {
  const holding = (data) => find(redacted((_, pdf) => attach(pdf, data)));

  test("is an error if it is the original, and not if it is redacted too", async () => {
    expect(await holding(filed({ body: "shown" }))).toEqual([`original-attached 1 ${NAME}`]);
    expect(await holding(redacted())).toEqual([]);
    expect(await holding(filed({ heading: "[REDACTED]", body: "[REDACTED]" }))).toEqual([]);
  });

  test("is compared with the others of a portfolio", async () => {
    const portfolio = (...files) =>
      buildPdf((page, pdf) => {
        page.text("Open this portfolio in a viewer that supports it.");
        const names = files.map(
          (file, at) => `(${at}) << /EF << /F ${pdf.objects.addStream("", file)} >> >>`,
        );
        pdf.catalog.push(`/Names << /EmbeddedFiles << /Names [${names.join(" ")}] >> >>`);
      });
    expect(await find(portfolio(redacted(), filed({ body: "shown" })))).toEqual([
      `original-attached ${NAME}`,
    ]);
    expect(await find(portfolio(redacted(), redacted()))).toEqual([]);
  });
});

describe("a line that another page prints in full", () => {
  const BODY = "The witness kept the ledgers.";
  test.each([
    ["a table of contents", `3. Payments to ${NAME} ........ 2`, `3. Payments to {${NAME}}`],
    ["a heading, redacted in the contents", `Payments to ${NAME}`, `Payments to {${NAME}} ........ 1`],
    ["a numbered heading", `3. ${NAME} ........ 2`, `3. {${NAME}}`],
    ["an entry with no number", `Payments to ${NAME} ........ 2`, `4.1 Payments to {${NAME}}`],
    ["a heading with no number", `II. Payments to ${NAME} ........ 2`, `Payments to {${NAME}}`],
    ["an entry for the front matter", `Payments to ${NAME} ........ ii`, `Payments to {${NAME}}`],
    ["a quotation", `He wrote: ${SENTENCE}`, SENTENCE.replace(NAME, "{$&}")],
  ])("%s", async (_, full, barred) => {
    expect(await find(printed([[full], [barred, BODY]]))).toEqual([`line-repeated-unredacted 1 ${NAME}`]);
    expect(await find(printed([[full.replace(NAME, "{$&}")], [barred, BODY]]))).toEqual([]);
  });

  test("a heading on two lines, but not an entry with another number or ending", async () => {
    const listed = (entry) =>
      find(printed([[`${entry} ........ 2`], [`2. Statement of {${NAME}} to`, "the board", BODY]]));
    expect(await listed(`2. Statement of ${NAME} to the board`)).toEqual([
      `line-repeated-unredacted 1 ${NAME}`,
    ]);
    expect(await listed(`5. Statement of ${NAME} to the board`)).toEqual([]);
    expect(await listed(`2. Statement of ${NAME} to the police`)).toEqual([]);
  });

  test("a running head, but not a field of the same name in the body", async () => {
    const pages = [
      [`Patient: {${NAME}}`, BODY],
      [`Patient: ${NAME}`, BODY],
    ];
    expect(await find(printed(pages, { top: 40 }))).toEqual([`line-repeated-unredacted 2 ${NAME}`]);
    expect(await find(printed(pages))).toEqual([]);
  });

  test.each([
    "Deposition of NAME - Page #",
    "Deposition of NAME, page # of 9",
    "# Deposition of NAME",
    "NAME deposition, page #",
  ])("the running head %j, but not a line with another number", async (head) => {
    const numbered = (second) =>
      printed(
        [
          [head.replace("NAME", `{${NAME}}`).replace("#", "4"), BODY],
          [head.replace("NAME", NAME).replace("#", second), BODY],
        ],
        { top: 40 },
      );
    expect(await find(numbered("5"))).toEqual([`line-repeated-unredacted 2 ${NAME}`]);
    expect(await find(numbered("8"))).toEqual([]);
  });

  test("a heading that ends in a year", async () => {
    const pages = (year) => [
      [BODY, BODY, `Interview of {${NAME}} in 2019`, BODY, BODY],
      [BODY, BODY, `Interview of ${NAME} in ${year}`, BODY, BODY],
    ];
    expect(await find(printed(pages(2019)))).toEqual([`line-repeated-unredacted 2 ${NAME}`]);
    expect(await find(printed(pages(2020)))).toEqual([]);
  });

  test("is a form if pages fill it in differently", async () => {
    const pages = [`{${NAME}}`, NAME, "Ivo Quill"].map((name) => [`Statement given by ${name}`]);
    expect(await find(printed(pages))).toEqual([]);
  });
});

test.each([
  [["quay 12:4", "queried 8:2", "{Quellmann} 4:11", "question 3:1", "quick 14:9"], true],
  [["Abbot, Jo", "Baird, Al", "Bell, Ed", "{Brightwater, Odalys}", "Cole, Di", "Dunn, Cy", "Egan, Bo"], true],
  [["quick 14:9", "queried 8:2", "{Quellmann} 4:11", "quay 12:4", "question 3:1"], false],
  [["a. rent", "b. fuel", "c. food", "{Quellmann}", "e. tax", "f. toll", "g. tips"], false],
])("the redacted entry of %j is given away by its place: %s", async (lines, isFound) => {
  expect(await find(printed([lines]))).toEqual(isFound ? ["sorted-entry-redacted 1"] : []);
});

test("a banner with a logo does not make a file count as redacted", async () => {
  const retitled = (bar) =>
    buildPdf((page, pdf) => {
      page.box(bar);
      page.text("Annual report", { y: 500 });
      pdf.objects.add("<< /Title (Draft for the board) /Author (Ivo Quill) >>");
    });
  expect(await find(retitled([0, 0, 612, 120]))).toEqual([]);
  expect(await find(retitled([72, 100, 540, 220]))).toHaveLength(2);
});
