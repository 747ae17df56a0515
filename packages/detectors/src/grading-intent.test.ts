import { boxes } from "@redact-audit/analysis/plugin";
import { mupdf, openWith } from "@redact-audit/backends";
import { enginesWith } from "@redact-audit/backends/engines";
import { Audit } from "@redact-audit/core/audit/audit";
import { DEFAULT_LIMITS } from "@redact-audit/core/model/limits";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { describe, expect, test } from "vitest";
import { auditBytes } from "./audit.fixture.ts";
import { detectors } from "./detectors.ts";
import { filing, flipped, NAME, state } from "./filing.fixture.ts";
import { outlinesOf } from "./ocr-under-box/ocr.fixture.ts";
import { solidBox } from "./solid-box.ts";

const IDS = ["solid-box", "cross-hatch", "annotation-overlay", "hidden-text", "pii"];
const chosen = detectors.filter(({ meta }) => IDS.includes(meta.id));
const WHITE = [255, 255, 255];
const GRAY = [170, 170, 170];

/** Each finding that has text, info too, as `severity code text`. */
async function gradesOf(pdf, plan) {
  const { findings, incomplete } = await auditBytes(pdf, chosen, { verbose: true, ...plan });
  expect(incomplete).toEqual([]);
  return findings.flatMap(({ severity, code, text }) => (text ? `${severity} ${code} ${text}` : []));
}

const barred = (secret, label) =>
  filing({
    secret,
    after(page, bar) {
      page.box(boxes.grow(bar, 0.5));
      if (label) page.text(label, { x: bar[0], y: 216, size: 3, color: WHITE });
    },
  });
const alone = (text, place, cover) => buildPdf((page) => cover(page, page.text(text, place).bbox));
const whitedOut = (text) => alone(text, { y: 400 }, (page, bbox) => page.box(bbox, { color: WHITE }));
const picture = (width, height, levelAt) => ({
  width,
  height,
  channels: 1,
  data: Uint8Array.from({ length: width * height }, (_, at) => levelAt(at % width, Math.floor(at / width))),
});
/** A pen stroke that zigzags between two heights. */
const zigzag = (page, [x0, y0, x1, y1], step) => {
  const points = [];
  for (let x = x0, up = true; x <= x1; x += step, up = !up) points.push(x, page.height - (up ? y0 : y1));
  page.annotation(
    "Ink",
    [x0 - 2, y0 - 2, x1 + 2, y1 + 2],
    `/C [0] /BS << /W 1 >> /InkList [[${points.join(" ")}]]`,
  );
};
const overlapped = (first) =>
  buildPdf((page) => {
    page.box([186, 189, 226, 203], { color: GRAY });
    page.text(first, { x: 186, y: 200, size: 9 });
    page.box([197, 189, 270, 203], { color: GRAY });
    page.text("(b) (4)", { x: 240, y: 200, size: 9 });
  });
const onMap = (curves) =>
  alone("Cedar Creek", { x: 200, y: 300, size: 8 }, (page, bbox) => {
    const [x0, y0, x1, y1] = flipped(page, bbox);
    for (let at = 0; at < curves; at++)
      page.raw(
        `q 0.7 G ${x0} ${y0 - 8 - at} m ${x0 + 10} ${y0 - 30} ${x1} ${y0} ${x1} ${y0 - 20 - at} c S Q`,
      );
    const [left, right, middle] = [x0 - 4, x1 + 4, (y0 + y1) / 2];
    page.raw(`0.5 0.7 1 rg ${left} ${middle} m ${left} ${y1 + 9} ${right} ${y1 + 9} ${right} ${middle} c
      ${right} ${y0 - 9} ${left} ${y0 - 9} ${left} ${middle} c f`);
  });

test("a label in the color of its cell is a warning in a row of headings, and an error in a row of values", async () => {
  const NAVY = [20, 60, 110];
  const row = (isHeading) =>
    buildPdf((page) => {
      page.box([70, 188, 170, 204], { color: NAVY });
      if (isHeading) page.box([172, 188, 300, 204], { color: NAVY });
      page.text("Harbor dues", { x: 74, y: 200, color: NAVY });
      page.text("First quarter", { x: 200, y: 200, color: isHeading ? WHITE : NAVY });
    });
  expect(await gradesOf(row(true))).toEqual(["warning in-table-heading Harbor dues"]);
  expect(await gradesOf(row(false))).toEqual(["error under-black-bar Harbor dues"]);
});

describe("an error, and its twin with no sign of a redaction", () => {
  test.each([
    [
      "a name within the label's letters",
      [barred("Ted", "REDACTED"), "error under-labeled-redaction Ted"],
      [barred("Ted", "Mr Ted"), "info same-text-visible Ted"],
    ],
    [
      "a digit within the exemption code",
      [barred("6", "(b)(6)"), "error under-labeled-redaction 6"],
      [barred("(b)(6)", "(b)(6)"), "info same-text-visible (b)(6)"],
    ],
    [
      "a repeated digit",
      [barred("7777"), "error under-black-bar 7777"],
      [barred("0000"), "info filler 0000"],
    ],
    [
      "the grounds",
      [barred("Attorney Ines Marlowe"), "error under-black-bar Attorney Ines Marlowe"],
      [barred("Attorney Work Product"), "info grounds-only Attorney Work Product"],
    ],
    [
      "overlapping redactions",
      [overlapped("Mr Voss"), "error under-labeled-redaction Voss"],
      [overlapped("(b) (6)"), "info part-of-label (6)"],
    ],
    [
      "a flattened form's button",
      [whitedOut("Ines Marlowe"), "error under-fitted-cover Ines Marlowe"],
      [whitedOut("Clear this form"), "info form-prompt Clear this form"],
    ],
    [
      "a number in the margin",
      [alone("412", { y: 770 }, (page, bbox) => page.box(bbox)), "error under-black-bar 412"],
      [alone("412", { y: 770 }, (page) => page.box([72, 756, 540, 776])), "info page-number 412"],
    ],
    [
      "a footer",
      [
        alone("Annual report", { y: 770 }, (page) => page.box([60, 730, 400, 785])),
        "error under-black-box Annual report",
      ],
      [
        alone("Annual report", { y: 770 }, (page) => page.box([0, 730, 612, 792])),
        "info covered-header-or-footer Annual report",
      ],
    ],
    [
      "a dark photograph",
      [
        alone("see the chart", { y: 400 }, (page) => page.box([50, 300, 400, 500])),
        "error under-black-box see the chart",
      ],
      [
        alone("see the chart", { y: 400 }, (page) =>
          page.image(
            picture(350, 200, (x) => x / 4),
            [50, 300, 400, 500],
          ),
        ),
        "info stale-label see the chart",
      ],
    ],
    [
      "a label on a map",
      [onMap(0), "error under-fitted-cover Cedar Creek"],
      [onMap(6), "warning in-drawing Cedar Creek"],
    ],
    [
      "a scribble and a signature",
      [
        alone("physician", { y: 300 }, (page, [x0, , x1]) => zigzag(page, [x0 - 1, 291, x1 + 2, 301], 2.6)),
        "error under-hatching physician",
      ],
      [
        alone("physician", { y: 300 }, (page, [x0, , x1]) => zigzag(page, [x0 - 1, 270, x1 + 2, 325], 2.6)),
        "info under-stray-mark physician",
      ],
    ],
    [
      "a white word at the start of a line",
      [
        buildPdf((page) =>
          page.text(" paid it.", { x: page.text("Marlowe", { y: 200, color: WHITE }).bbox[2], y: 200 }),
        ),
        "error hidden-in-line Marlowe",
      ],
      [
        buildPdf((page) =>
          page.text(" Marlowe", { x: page.text("Name:", { y: 200, color: WHITE }).bbox[2], y: 200 }),
        ),
        "info hidden-form-label Name:",
      ],
    ],
    [
      "a number in an SSN's form",
      [buildPdf((page) => page.text("Employee No. 523-41-7789")), "error ssn 523-41-7789"],
      [buildPdf((page) => page.text("File No. 523-41-7789")), "warning possible-ssn 523-41-7789"],
    ],
  ])("%s", async (_, [leak, error], [twin, lesser]) => {
    expect(await gradesOf(leak)).toEqual([error]);
    expect(await gradesOf(twin)).toEqual([lesser]);
  });
});

test("a bullet that is also drawn as an outline is visible, and a letter under a dot is not", async () => {
  const bullet = (paint) =>
    buildPdf((page) => {
      const ring = Array.from({ length: 24 }, (_, at) => {
        const angle = (at * Math.PI) / 12;
        return `${110.9 + 7.8 * Math.cos(angle)} ${602.5 + 9.5 * Math.sin(angle)} ${at === 0 ? "m" : "l"}`;
      });
      page.raw(`q 4.6 w ${ring.join(" ")} ${paint} Q`);
      page.text("o", { x: 100, y: 200, size: 40, font: "Helvetica" });
    });
  expect(await gradesOf(bullet("s"))).toEqual(["info drawn-letters o"]);
  expect(await gradesOf(bullet("b"))).toEqual([expect.stringMatching(/^error .* o$/)]);
});

test("text on its own letters' outlines is bold and visible, and text on a black highlight is not", async () => {
  const words = "BOARD OF ARCHITECTS";
  const outlines = await outlinesOf(words);
  const on = (draw) =>
    buildPdf((page) => {
      draw(page);
      page.text(words, { x: 100, y: 200, size: 12, font: "Times-Roman" });
    });
  const emboldened = on((page) => {
    for (const x of [99.7, 100.3]) page.raw(`q 1 0 0 1 ${x} 592 cm 0 g ${outlines} f Q`);
  });
  expect(await gradesOf(emboldened)).toEqual([]);
  expect(await gradesOf(on((page) => page.box([99, 189, 240, 203])))).toEqual([
    `error under-black-bar ${words}`,
  ]);
});

describe("a bar that covers part of each letter", () => {
  const between = (top, bottom, options, [left, right] = [0, 0]) =>
    filing({ after: (page, [x0, , x1]) => page.box([x0 + left, top, x1 + right, bottom], options) });

  test.each([
    ["too low", between(214.5, 221.5)],
    ["far too low", between(214.5, 227)],
    ["too high", between(206, 214.5)],
    ["red", between(214.5, 221.5, { color: [200, 0, 0] })],
  ])("is an error when it is %s", async (_, pdf) => {
    expect(await gradesOf(pdf)).toEqual([`error half-covered ${NAME}`]);
  });

  test("gives the whole name once, at every height from half of the lower case to all of it", async () => {
    for (let top = 214.5; top > 208; top -= 0.5)
      expect(await gradesOf(between(top, 222))).toEqual([expect.stringMatching(`^error \\S+ ${NAME}$`)]);
  });

  test.each([
    ["an underline", between(217.5, 223)],
    ["a strike-through", between(213, 216)],
    [
      "a thick red line",
      filing({ after: (page, [x0, , x1]) => page.raw(`1 0 0 RG 5.5 w ${x0} 575 m ${x1} 575 l S`) }),
    ],
    ["a bar for the next line", between(214.5, 227, {}, [14, -17])],
  ])("is no error when it is %s", async (_, pdf) => {
    expect((await gradesOf(pdf)).filter((grade) => !grade.startsWith("info"))).toEqual([]);
  });
});

describe("one date under every bar", () => {
  const DATE = "03/14/2011";
  const withDate = (page, lead, style) => {
    const { bbox } = page.text(`${lead} `);
    const y = bbox[3] - 2.64;
    page.box(page.text(DATE, { x: bbox[2], y, ...style }).bbox);
  };
  const onPages = (leads, style = { font: "Courier", size: 9 }) =>
    buildPdf((first, pdf) => {
      for (const [at, lead] of leads.entries()) withDate(at === 0 ? first : pdf.addPage(), lead, style);
    });
  const onOnePage = (leads) =>
    buildPdf((page) => {
      for (const lead of leads) withDate(page, lead);
    });
  const severitiesOf = async (pdf) => (await gradesOf(pdf)).map((grade) => grade.split(" ")[0]);
  const NO_DATE = ["A copy went to", "It is kept by", "She spoke with"];

  test.each([
    ["where none belongs", onOnePage(NO_DATE), ["info", "info", "info"]],
    [
      "after words that call for it",
      onOnePage(["Born on", "Date of birth:", "Her birthday,"]),
      ["error", "error", "error"],
    ],
    [
      "where one of four calls for it",
      onOnePage([...NO_DATE, "Sent on"]),
      ["info", "info", "info", "warning"],
    ],
    ["on three pages", onPages(NO_DATE), ["info", "info", "info"]],
    ["on two pages", onPages(NO_DATE.slice(1)), ["error", "error"]],
    ["on three pages, in the line's own font", onPages(NO_DATE, {}), ["error", "error", "error"]],
    [
      "on three pages, and as a birth date on a fourth",
      onPages([...NO_DATE, "DOB"]),
      ["error", "error", "error", "error"],
    ],
  ])("%s", async (_, pdf, severities) => {
    expect(await severitiesOf(pdf)).toEqual(severities);
  });

  test("under a column heading that calls for it", async () => {
    const column = (heading) =>
      buildPdf((page) => {
        page.text(heading);
        for (const y of [200, 220, 240]) page.box(page.text(DATE, { y }).bbox);
      });
    expect(await severitiesOf(column("Birth date"))).toEqual(["error", "error", "error"]);
    expect(await severitiesOf(column("Witness"))).toEqual(["info", "info", "info"]);
  });

  test("is reported by a worker that saw none of the pages", async () => {
    const limits = DEFAULT_LIMITS;
    const source = await openWith(mupdf, onPages(NO_DATE.slice(1)), { limits });
    const active = [{ id: "solid-box", detector: solidBox, severity: "error", options: {} }];
    const plan = { detectors: active, terms: [], allow: [], limits, engines: enginesWith() };
    const { findings } = await new Audit(source, "0", plan).document([1, 2]);
    await source.close();
    expect(findings.map(({ page, code }) => [page, code])).toEqual([
      [1, "covered-date"],
      [2, "covered-date"],
    ]);
  });
});

describe("fonts that hide what their glyphs are", () => {
  const inFont = (entries, shown, hide = (page) => page.box([138, 188, 250, 204])) =>
    buildPdf((page, pdf) => {
      const font = `<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica ${entries(pdf)} >>`;
      page.text("It was sent to", { x: 66, y: 200 });
      page.raw(`BT ${page.resource("Font", font)} 12 Tf 140 592 Td [${shown}] TJ ET`);
      hide(page);
    });
  const zeroWidths = () => `/FirstChar 48 /LastChar 57 /Widths [${"0 ".repeat(10)}]`;
  const digits = [..."58213907"].map((digit) => `(${digit}) -556`).join(" ");
  const mappedTo = (codeOf) => (pdf) => {
    const hex = (code, length) => `<${code.toString(16).padStart(length, "0")}>`;
    const pairs = [...new Set(`${NAME}~`)].map(
      (letter, at) => `${hex(letter.charCodeAt(0), 2)} ${hex(codeOf(at), 4)}`,
    );
    const map = `begincmap 1 begincodespacerange <00> <ff> endcodespacerange ${pairs.length} beginbfchar ${pairs.join(" ")} endbfchar endcmap`;
    return `/ToUnicode ${pdf.objects.addStream("", map)}`;
  };

  test("glyphs of no width are found under a bar", async () => {
    expect(await gradesOf(inFont(zeroWidths, digits))).toEqual(["error under-black-bar 58213907"]);
    expect(await gradesOf(inFont(zeroWidths, digits, () => {}))).toEqual([]);
  });

  test.each([
    ["private codes", (at) => 0xe000 + at],
    ["punctuation", (at) => 33 + (at % 15)],
  ])("glyphs that map to %s are read by OCR", async (_, codeOf) => {
    const { findings } = await auditBytes(inFont(mappedTo(codeOf), `(${NAME})`), [solidBox]);
    expect(findings).toMatchObject([{ severity: "error", text: NAME, confidence: expect.any(Number) }]);
  });

  test("they are a warning when OCR reads no word", async () => {
    const pdf = inFont(
      mappedTo((at) => 0xe000 + at),
      "(~~~~~~)",
    );
    expect(await gradesOf(pdf)).toEqual([expect.stringMatching(/^warning undecodable-glyphs/)]);
  });
});

test("transparent text on a blurred picture is an error, and on a sharp one it is that picture's text", async () => {
  const drawnAs = (levelAt) =>
    buildPdf((page, pdf) => {
      const { width, height, data } = picture(240, 48, levelAt);
      const gray = `/Subtype /Image /Width ${width} /Height ${height} /BitsPerComponent 8 /ColorSpace /DeviceGray`;
      const mask = pdf.objects.addStream(gray, data);
      page.place(
        pdf.objects.addStream(`${gray} /SMask ${mask}`, new Uint8Array(data.length)),
        [64, 184, 184, 208],
      );
      page.text(NAME, { y: 200, state: state(page, "/ca 0") });
    });
  const smear = (x, y) => 90 * Math.sin((Math.PI * y) / 48) ** 2 * (1 + 0.3 * Math.sin(x / 9));
  expect(await gradesOf(drawnAs(smear))).toEqual([`error blurred-text ${NAME}`]);
  expect(await gradesOf(drawnAs((x) => (x % 10 < 3 ? 255 : 0)))).toEqual([`info text-for-graphic ${NAME}`]);
});

test("a body that is cropped off is a warning, and a cropped footer or a facing page is info", async () => {
  const LINES = [
    "The witness kept the ledgers and gave them up.",
    "Nothing in the letters suggests a payment.",
  ];
  const cropped = (lines, place, cropBox) =>
    buildPdf(
      (page) => {
        for (const [at, line] of lines.entries()) page.text(line, { x: place[0], y: place[1] + 15 * at });
      },
      { width: 1224, entries: `/CropBox [${cropBox}]` },
    );
  const codesOf = async (pdf) => (await gradesOf(pdf)).map((grade) => grade.split(" ", 2).join(" "));
  const [BODY, OFF] = ["warning cropped-body", "info off-page"];
  expect(await codesOf(cropped(LINES, [72, 400], "0 600 612 792"))).toEqual([BODY, BODY]);
  expect(await codesOf(cropped(LINES, [320, 400], "0 0 300 792"))).toEqual([BODY, BODY]);
  expect(await codesOf(cropped(["Page 1 of 5"], [72, 780], "0 40 612 792"))).toEqual([OFF]);
  expect(await codesOf(cropped(LINES, [700, 400], "0 0 612 792"))).toEqual([OFF, OFF]);
});
