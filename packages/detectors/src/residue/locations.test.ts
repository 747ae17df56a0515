import { pdfBackends } from "@redact-audit/backends";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { describe, expect, test } from "vitest";
import { auditBytes, findingsOf } from "../audit.fixture.ts";
import { NAME } from "../filing.fixture.ts";
import { knownTerms } from "../known-terms/index.ts";
import { pii } from "../pii/index.ts";
import { scannedPdf } from "../scan.fixture.ts";
import { residue } from "./index.ts";
import { attach, bookmark, filed, find, redacted, SENTENCE, SSN } from "./residue.fixture.ts";

const link = (page, box, address) => page.annotation("Link", box, `/A << /S /URI /URI (${address}) >>`);
const info = (pdf, entries) => pdf.trailer.push(`/Info ${pdf.objects.add(`<< ${entries} >>`)}`);
const element = (page, pdf, entries) =>
  pdf.catalog.push(
    `/StructTreeRoot << /K ${pdf.objects.add(`<< /S /Figure /Pg ${page.ref} ${entries} >>`)} >>`,
  );
const CORNER = [400, 20, 500, 40];

const PLACES = {
  "bookmark 1": (page, pdf, text) => bookmark(page, pdf, text),
  "named destination 1": (page, pdf, text) =>
    pdf.catalog.push(`/Names << /Dests << /Names [(${text}) [${page.ref} /Fit]] >> >>`),
  "a link (annotation 1 of page 1)": (page, _, text) =>
    link(page, CORNER, `https://example.org/?q=${encodeURIComponent(text)}`),
  "Info Subject": (_, pdf, text) => info(pdf, `/Subject (${text})`),
  "XMP metadata": (_, pdf, text) =>
    pdf.catalog.push(
      `/Metadata ${pdf.objects.addStream("", `<x:xmpmeta><dc:title>${text}</dc:title></x:xmpmeta>`)}`,
    ),
  "XFA form data": (_, pdf, text) =>
    pdf.catalog.push(
      `/AcroForm << /XFA ${pdf.objects.addStream("", `<xfa:data><a>${text}</a></xfa:data>`)} >>`,
    ),
  "form field 1": (_, pdf, text) =>
    pdf.catalog.push(`/AcroForm << /Fields [<< /FT /Tx /T (a) /V (${text}) >>] >>`),
  "marked content on page 1": (page, _, text) =>
    page.raw(`/Figure << /Alt (${text}) >> BDC 0 0 m 1 1 2 2 3 3 c n EMC`),
  "structure element 1": (page, pdf, text) => element(page, pdf, `/Alt (${text}) /K << /S /P >>`),
  "attachment 1": (_, pdf, text) => attach(pdf, text),
  "the name of attachment 1": (_, pdf, text) => attach(pdf, "Nothing.", text),
  "unreferenced object 6": (_, pdf, text) => {
    for (let filler = 0; filler < 3; filler++) pdf.objects.add("0");
    pdf.objects.add(`<< /Subtype /Text /Rect [0 0 9 9] /Contents (${text}) >>`);
  },
};

describe("on each backend", () => {
  test.each(Object.entries(PLACES))("pii, known-terms and residue reach %s", async (location, put) => {
    const holding = (text) => filed({ body: "shown", more: (page, pdf) => put(page, pdf, text) });
    const plan = { terms: [{ name: "sealed.txt", lines: ["Ivo Quill"] }] };
    const all = (text) => findingsOf(holding(text), [pii, knownTerms, residue], plan);
    expect(await all(`SSN ${SSN}`)).toEqual([`error ${location} ${SSN}`]);
    expect(await all("Notes of Ivo Quill")).toEqual([`error ${location} Ivo Quill`]);
    expect(await find(holding(`SSN ${SSN}`))).toEqual([`error ${location} ${SSN}`]);
    expect(await all("Notes of the meeting")).toEqual([]);
  });
});

describe("words that were redacted from the page", () => {
  const titled = (title, heading = "barred") =>
    find(filed({ heading, more: (page, pdf) => bookmark(page, pdf, title) }));

  test("in a bookmark are an error, unless the page shows them or the bookmark is redacted too", async () => {
    expect(await titled(`Declaration of ${NAME}`)).toEqual([`error bookmark 1 ${NAME}`]);
    expect(await titled(`Declaration of ${NAME}`, "shown")).toEqual([]);
    expect(await titled("Declaration of [REDACTED]")).toEqual([]);
    expect(await titled("Exhibit A")).toEqual([]);
  });

  test.each(["[REDACTED]", "XXXXXXXX"])("are found where %s was typed in their place", async (marker) => {
    const typed = (title) =>
      find(filed({ heading: marker, body: marker, more: (page, pdf) => bookmark(page, pdf, title) }));
    expect(await typed(`Declaration of ${NAME}`)).toEqual([`error bookmark 1 ${NAME}`]);
    expect(await typed(`Declaration of ${marker}`)).toEqual([]);
  });

  test.each([
    ["error", "black", [0, 0, 0]],
    ["warning", "blue, as a logo is", [0, 60, 120]],
  ])("are graded %s where a shape at the end of a line is %s", async (severity, _, color) => {
    const file = buildPdf((page, pdf) => {
      const [, top, right, bottom] = page.text("Declaration of ", { y: 100 }).bbox;
      page.box([right, top, right + 110, bottom], { color });
      bookmark(page, pdf, `Declaration of ${NAME}`);
    });
    expect(await find(file)).toEqual([`${severity} bookmark 1 ${NAME}`]);
  });

  test("are found in a title, on a turned page too", async () => {
    const more = (_, pdf) => info(pdf, `/Title (Microsoft Word - Declaration of ${NAME}.docx)`);
    for (const entries of ["", "/Rotate 90"])
      expect(await find(redacted(more, { page: { entries } }))).toEqual([`error Info Title ${NAME}`]);
  });

  test("are found where the bar is burned into a searchable scan", async () => {
    const scan = (title) =>
      scannedPdf({
        retouch: (page, bar) => page.box(bar),
        layer: {},
        after: (page, _, pdf) => bookmark(page, pdf, title),
      });
    expect(await find(await scan(SENTENCE))).toEqual([`error bookmark 1 ${NAME}`]);
    expect(await find(await scan("The payment"))).toEqual([]);
  });

  test("in a comment that quotes the sentence are an error", async () => {
    const noted = (text) => find(redacted((page) => page.annotation("Text", CORNER, `/Contents (${text})`)));
    expect(await noted(SENTENCE)).toEqual([`error a comment on page 1 ${NAME}`]);
    expect(await noted("Check the date of the payment.")).toEqual([]);
  });

  test.each(["barred", "hole", "XXXXXXXX"])("in /ActualText are an error: %s", async (body) => {
    const marked = (text) => find(filed({ heading: "", body, mark: `/ActualText (${text})` }));
    expect(await marked(NAME)).toEqual([`error marked content on page 1 ${NAME}`]);
    expect(await marked("redacted")).toEqual([]);
  });

  test("/ActualText that says what the page shows is not reported", async () => {
    expect(await find(filed({ heading: "barred", body: "shown", mark: `/ActualText (${NAME})` }))).toEqual(
      [],
    );
  });

  test("the /Alt of a bar chart is not reported, and that of one barred value is", async () => {
    const labels = ["Primary Accountable Official", "Manager Responsibility", "Partner"];
    const charted = (lengths) =>
      buildPdf((page) => {
        page.raw(
          "/Figure << /Alt (Primary Accountable Official Seven Agencies Manager Responsibility) >> BDC",
        );
        labels.forEach((label, row) => {
          page.text(label, { x: 72, y: 200 + 30 * row, size: 10 });
          if (lengths[row]) page.box([205, 191 + 30 * row, 205 + lengths[row], 202 + 30 * row]);
        });
        page.raw("EMC");
      });
    expect(await find(charted([90, 50, 140]))).toEqual([]);
    expect(await find(charted([90]))).toEqual(["error marked content on page 1 Seven Agencies"]);
  });

  test("in /Alt are an error if the words on both sides agree, and a warning if only those before do", async () => {
    const described = (text) =>
      find(redacted((page, pdf) => element(page, pdf, `/Alt (${text}) /K << /S /P >>`)));
    expect(await described(SENTENCE)).toEqual([`error structure element 1 ${NAME}`]);
    expect(await described(`Declaration of ${NAME}`)).toEqual([`warning structure element 1 ${NAME}`]);
  });

  test("in the structure tree's /Alt are an error", async () => {
    const described = (text) =>
      find(redacted((page, pdf) => element(page, pdf, `/K 0 /Alt (${text})`), { mark: "/MCID 0" }));
    expect(await described(NAME)).toEqual([`error structure element 1 ${NAME}`]);
    expect(await described("A black bar")).toEqual([]);
    expect(await described("White paper background")).toEqual([]);
    expect(await described("Laptop")).toEqual([]);
  });

  /** A page with no redacted word, whose structure tree describes content that is gone. */
  const designed = (entries, draw) =>
    find(
      filed({
        body: "shown",
        more: (page, pdf) => {
          draw(page);
          element(page, pdf, `/K 0 ${entries}`);
        },
      }),
    );

  test("/Alt that only fits a dark shape outside any line is a warning", async () => {
    expect(await designed("/Alt (Coffee Splatter Stains)", (page) => page.box([72, 245, 190, 257]))).toEqual([
      "warning structure element 1 Coffee Splatter Stains",
    ]);
  });

  test.each([
    ["error", "paper", 250],
    ["warning", "a dim photograph", 135],
  ])(
    "/ActualText whose content is gone is graded %s beside a black patch on %s",
    async (severity, _, gray) => {
      const data = Uint8Array.from({ length: 500 * 450 }, (_, at) =>
        Math.abs((at % 500) - 250) < 80 && Math.abs(at / 500 - 200) < 20 ? 5 : gray,
      );
      const draw = (page) => page.image({ width: 500, height: 450, channels: 1, data }, [50, 300, 550, 750]);
      expect(await designed("/ActualText (Presentation Title)", draw)).toEqual([
        `${severity} structure element 1 Presentation Title`,
      ]);
    },
  );

  test.each([
    ["error", "a blacked-out block", [72, 400, 400, 480]],
    ["warning", "a banner", [0, 700, 612, 792]],
    ["warning", "a speck of a logo", [500, 600, 511, 606]],
  ])("/ActualText whose content is gone is graded %s beside %s", async (severity, _, shape) => {
    expect(await designed("/ActualText (Presentation Title)", (page) => page.box(shape))).toEqual([
      `${severity} structure element 1 Presentation Title`,
    ]);
  });
});

describe("what is left on a bar", () => {
  const ADDRESS = "mailto:odalys@example.org";

  test.each(["", "/Rotate 90", "/Rotate 180", "/Rotate 270 /CropBox [20 300 600 780] /UserUnit 1.5"])(
    "a link is an error, and one elsewhere is not %s",
    async (entries) => {
      const linked = (at) =>
        find(redacted((page, _, bar) => link(page, at ?? bar, ADDRESS), { page: { entries } }));
      expect(await linked()).toEqual([`error a link (annotation 1 of page 1) ${ADDRESS}`]);
      expect(await linked(CORNER)).toEqual([]);
    },
  );

  test("so is a link that was taken off the page and left in the file", async () => {
    const stray = (drop) =>
      redacted((page, pdf, [x0, y0, x1, y1]) => {
        const rect = [x0, page.height - y1 - drop, x1, page.height - y0 - drop].join(" ");
        pdf.objects.add(`<< /Subtype /Link /Rect [${rect}] /A << /URI (${ADDRESS}) >> >>`);
      });
    expect(await find(stray(0))).toEqual([`error unreferenced object 3, a deleted link ${ADDRESS}`]);
    expect(await find(stray(18))).toEqual([]);
  });

  test("a hidden field's value is an error, and one elsewhere is not", async () => {
    const field = (at) =>
      find(
        redacted((page, _, bar) => page.annotation("Widget", at ?? bar, `/F 2 /FT /Tx /T (a) /V (${NAME})`)),
      );
    expect(await field()).toEqual([`error a form field on page 1 ${NAME}`]);
    expect(await field(CORNER)).toEqual([]);
  });
});

describe("attachments", () => {
  const holding = (data) => filed({ body: "shown", more: (_, pdf) => attach(pdf, data) });
  const leaking = redacted((page, pdf) => bookmark(page, pdf, `Declaration of ${NAME}`));

  test("are audited like any other file, within each other too", async () => {
    expect(await find(holding(holding(leaking)))).toEqual([
      `error attachment 1, attachment 1, page 1, bookmark 1 ${NAME}`,
    ]);
    expect(await find(holding(holding(redacted())))).toEqual([]);
  });

  test("nesting that is too deep is incomplete", async () => {
    const limits = { attachmentDepth: 1 };
    const { findings, incomplete } = await auditBytes(holding(holding(leaking)), [residue], { limits });
    expect(findings).toEqual([]);
    expect(incomplete).toEqual([
      {
        code: "limit-attachment-depth",
        reason: expect.stringMatching(/^In attachment 1: .*attachmentDepth/),
      },
    ]);
  });

  test("one that cannot be checked is named", async () => {
    const file = holding(Uint8Array.from({ length: 256 }, (_, byte) => byte));
    const named = expect.stringContaining("attachment 1 was not checked");
    expect((await auditBytes(file, [residue])).incomplete).toEqual([
      { code: "unread-attachment", reason: named },
    ]);
    const noted = await auditBytes(file, [[residue, { otherAttachments: "note" }]]);
    expect(noted).toMatchObject({ incomplete: [], notes: [{ code: "unread-attachment", message: named }] });
  });
});

describe.each(pdfBackends)(
  "a loop ends as incomplete on $name, and what came before it is read",
  (backend) => {
    const selfContaining = (pdf, body) => {
      const node = pdf.objects.add("null");
      pdf.objects.set(node, body(node));
      return node;
    };
    test.each([
      ["The outline", (page, pdf) => bookmark(page, pdf, `SSN ${SSN}`, (item) => `/Next ${item}`)],
      [
        "A name tree",
        (_, pdf) => {
          const tree = selfContaining(pdf, (node) => `<< /Names [(SSN ${SSN}) [0]] /Kids [${node}] >>`);
          pdf.catalog.push(`/Names << /Dests ${tree} >>`);
        },
      ],
      [
        "The structure tree",
        (_, pdf) => {
          const top = selfContaining(pdf, (node) => `<< /Alt (SSN ${SSN}) /K [${node}] >>`);
          pdf.catalog.push(`/StructTreeRoot << /K ${top} >>`);
        },
      ],
    ])("%s", async (what, more) => {
      const { findings, incomplete } = await auditBytes(filed({ body: "shown", more }), [residue], {
        backend,
      });
      expect(findings.map(({ text }) => text)).toEqual([SSN]);
      expect(incomplete).toEqual([{ code: "structure-loop", reason: expect.stringContaining(what) }]);
    });
  },
);
