import { boxes } from "@redact-audit/analysis/plugin";
import { pdfjs } from "@redact-audit/backends";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { describe, expect, test } from "vitest";
import { findingsOf } from "../audit.fixture.ts";
import { flipped, NAME, state, swatch } from "../filing.fixture.ts";
import { photograph, pictureOf, SHEET, scannedPdf, scanOf, sign, WHOLE } from "../scan.fixture.ts";
import { solidBox } from "../solid-box.ts";
import { ocrUnderBox } from "./index.ts";
import { burn, erase, find, leak, outlinesOf, WHITE, within } from "./ocr.fixture.ts";

const COVERED = "scan-text-under-cover";
const { pixels: whole, bar } = await scanOf({ noise: 3 });
const { pixels: blank } = await scanOf({ noise: 3, retouch: erase });
const on = (pixels, cover, entries) =>
  buildPdf(
    (page) => {
      page.box(WHOLE, WHITE);
      page.image(pixels, WHOLE);
      cover(page, bar);
    },
    { ...SHEET, entries },
  );

function scribble(page) {
  const [x0, y0, x1, y1] = flipped(page, bar);
  const turns = Array.from({ length: (x1 - x0) / 2 }, (_, at) => `${x0 + 2 + 2 * at} ${at % 2 ? y0 : y1}`);
  page.raw(`q 3 w 1 j ${turns[0]} m ${turns.join(" l ")} l S Q`);
}

function labeled(page) {
  page.box(bar);
  page.text("(b)(6)", { x: bar[0] + 30, y: bar[3] - 4, size: 9, ...WHITE });
}

test.each([
  ["a black box", "this box", burn],
  ["a white box", "this box", erase],
  ["a box with an exemption code", "this box", labeled],
  ["a scribble", "this box", scribble],
  ["a black image", "this image", (page) => page.image(swatch(0), bar)],
  ["a Square", "this annotation", (page) => page.annotation("Square", bar, "/IC [0 0 0]")],
  ["a Redact mark", "this unapplied redaction mark", (page) => page.annotation("Redact", bar)],
])("print is read under %s, and blank paper is not a leak", async (_, name, cover) => {
  expect(await find(on(whole, cover))).toMatchObject([
    leak(COVERED, {
      message: `The scanned image under ${name} was not erased. Its text can be read.`,
      page: 1,
      bbox: within(bar),
    }),
  ]);
  expect(await find(on(blank, cover))).toEqual([]);
});

test("pdf.js finds the same", async () => {
  expect(await find(on(whole, burn), { backend: pdfjs })).toMatchObject([leak(COVERED)]);
  expect(await find(on(blank, burn), { backend: pdfjs })).toEqual([]);
});

test.each([90, 180, 270])("a page turned by %i degrees is read", async (angle) => {
  expect(await find(on(whole, burn, `/Rotate ${angle}`))).toMatchObject([leak(COVERED)]);
});

test.each([
  ["skewed, noisy JPEG", { skew: 2, noise: 10, quality: 50 }],
  ["black-and-white", { bilevel: true, dpi: 300 }],
  ["coarse, gray", { dpi: 120, paper: 160 }],
])("a %s scan is read, unless the bar is burned into it too", async (_, look) => {
  expect(await find(scannedPdf({ ...look, after: burn }))).toMatchObject([leak(COVERED)]);
  expect(await find(scannedPdf({ ...look, after: burn, retouch: burn }))).toEqual([]);
});

test("a highlighter hides nothing", async () => {
  const highlight = (page) => page.box(bar, { color: [255, 255, 0], state: state(page, "/BM /Multiply") });
  expect(await find(on(whole, highlight))).toEqual([]);
});

const SIGNED = [250, 140, 420, 190];
const unread = (words) => ({
  code: "scan-ink-under-cover",
  severity: "error",
  message: expect.stringMatching(`^${words}.*signature`),
});

test("a signature under a bar is an error, in a scan and as a drawing", async () => {
  const retouch = (page) => sign(page, SIGNED);
  const after = (page) => page.box(SIGNED);
  expect(await find(scannedPdf({ retouch, after }))).toMatchObject([unread("The scanned image")]);
  expect(await find(scannedPdf({ after }))).toEqual([]);
  const drawn = (...steps) => buildPdf((page) => steps.map((step) => step(page)), SHEET);
  expect(await find(drawn(retouch, after))).toMatchObject([unread("The drawing")]);
  expect(await find(drawn(after, retouch))).toEqual([]);
});

test("text drawn as outlines is read under a bar", async () => {
  const outlines = await outlinesOf(NAME);
  const drawn = (cover) =>
    buildPdf((page) => {
      page.raw(`q 1 0 0 1 100 100 cm ${outlines} f Q`);
      page.box(cover);
    }, SHEET);
  expect(await find(drawn([98, 88, 210, 104]))).toMatchObject([
    leak(COVERED, { message: expect.stringMatching(/^The drawing under this box/) }),
  ]);
  expect(await find(drawn([98, 108, 210, 124]))).toEqual([]);
});

test("a bar on a photograph is an error, and a caption's panel is not", async () => {
  const PANEL = [150, 60, 300, 100];
  const pictured = (draw) =>
    buildPdf((page) => {
      page.image(photograph(), [90, 0, 390, 200]);
      page.box(PANEL);
      draw?.(page);
    }, SHEET);
  expect(await find(pictured())).toMatchObject([unread("The scanned image")]);
  expect(
    await find(pictured((page) => page.text("The harbor at dawn", { x: 160, y: 84, ...WHITE }))),
  ).toEqual([]);
});

test("a signature under a white box is an error in a scan, and a warning as a drawing", async () => {
  const retouch = (page) => sign(page, SIGNED);
  const after = (page) => page.box(SIGNED, WHITE);
  const drawn = (...steps) => buildPdf((page) => steps.map((step) => step(page)), SHEET);
  const warning = [{ code: "handwriting-under-cover", severity: "warning", bbox: within(SIGNED) }];
  expect(await find(scannedPdf({ retouch, after }))).toMatchObject([unread("The scanned image")]);
  expect(await find(drawn(retouch, after))).toMatchObject(warning);
  expect(await find(scannedPdf({ after }))).toEqual([]);
  const arc = (page) => page.raw("260 20 m 300 60 370 60 410 20 c S");
  expect(await find(drawn(arc, after))).toEqual([]);
});

test("on a scan, a white box around print that OCR cannot read is an error, and a far larger one is not", async () => {
  const retouch = (page) => {
    for (let at = 0; at < 10; at++)
      page.raw(`q 0.8 w ${300 + 8 * at} 45 5 7 re ${300 + 8 * at} 45 m ${305 + 8 * at} 52 l S Q`);
  };
  const covered = (box) => scannedPdf({ retouch, after: (page) => page.box(box, WHITE) });
  expect(await find(covered([297, 145, 380, 158]))).toMatchObject([unread("The scanned image")]);
  expect(await find(covered([250, 125, 470, 195]))).toEqual([]);
});

describe("a white box on a picture", () => {
  const ALONE = [290, 125, 440, 185];
  const TIDIED = { code: "picture-text-under-cover", severity: "warning" };
  const print = (text) => (page) => page.text(text, { x: 296, y: 150, font: "Times-Roman", size: 12 });
  /** The picture is the whole page, or a figure above a page of typed text. */
  async function covered(retouch, isFigure, cover = ALONE) {
    const { pixels } = await scanOf({ retouch });
    return buildPdf(
      (page) => {
        page.image(pixels, WHOLE);
        page.box(cover, WHITE);
        for (let line = 0; isFigure && line < 10; line++)
          page.text("Choose the form that you need, and follow the steps that are shown above.", {
            x: 30,
            y: 220 + 14 * line,
          });
      },
      { ...SHEET, height: isFigure ? 400 : SHEET.height },
    );
  }

  test("over everyday words is a warning in a figure, and an error in a scan", async () => {
    const text = "Print this page";
    expect(await find(covered(print(text), true))).toMatchObject([{ ...TIDIED, text }]);
    expect(await find(covered(print(text), false))).toMatchObject([leak(COVERED, { text })]);
  });

  test("in a figure is an error over a name, or over the middle of a line", async () => {
    expect(await find(covered(print(NAME), true))).toMatchObject([leak(COVERED)]);
    const line = (page) => print("She was told of the illness today")(page);
    expect(await find(covered(line, true, [360, 139, 411.5, 154]))).toMatchObject([
      { code: COVERED, severity: "error" },
    ]);
  });

  test("in a figure is a warning over a logo with a name in it", async () => {
    const logo = (page) => {
      print("Harborline 20417")(page);
      page.raw("q 1.5 w 400 45 m 415 70 l 430 45 l 415 20 l s Q");
    };
    expect(await find(covered(logo, true))).toMatchObject([TIDIED]);
  });
});

test("a banner with outlined words is not a redaction of the artwork under it", async () => {
  const outlines = await outlinesOf("The rules of the harbor, and how to follow them");
  const { pixels } = await scanOf({ retouch: (page) => sign(page, SIGNED) });
  const lettered = (lines) =>
    buildPdf(
      (page) => {
        page.image(pixels, WHOLE);
        page.box(SIGNED, { color: [130, 0, 30] });
        page.raw(`q 1 g 0.6 0 0 2 262 228 cm ${outlines} f Q`);
        for (let line = 0; line < lines; line++)
          page.raw(`q 0 g 1 0 0 1 30 ${10 + 9 * line} cm ${outlines} f Q`);
      },
      { ...SHEET, height: 400 },
    );
  expect(await find(lettered(0))).toMatchObject([unread("The scanned image")]);
  expect(await find(lettered(20))).toEqual([]);
});

test("a signature that is drawn as many short lines is found too", async () => {
  const pointAt = (step) =>
    `${265 + step + 6 * Math.cos(step / 2.3)} ${35 + 18 * Math.sin(step / 2.3) * Math.cos(step / 17)}`;
  const steps = Array.from({ length: 130 }, (_, step) => `${pointAt(step)} m ${pointAt(step + 1)} l S`);
  const drawn = (box) =>
    buildPdf((page) => {
      page.raw(steps.join(" "));
      page.box(box);
    }, SHEET);
  expect(await find(drawn(SIGNED))).toMatchObject([unread("The drawing")]);
  expect(await find(drawn([50, 140, 220, 190]))).toEqual([]);
});

describe("a signature that is an annotation", async () => {
  const WRITTEN = boxes.grow(SIGNED, -2);
  const [width, height] = [boxes.width(WRITTEN), boxes.height(WRITTEN)];
  const paper = buildPdf((page) => sign(page, [0, 0, width, height]), { width, height });
  const picture = await pictureOf(paper, 3);
  const inked = (pen) => (page) => {
    const points = Array.from({ length: 130 }, (_, step) => [
      265 + step + 6 * Math.cos(step / 2.3),
      35 + 18 * Math.sin(step / 2.3) * Math.cos(step / 17),
    ]);
    page.annotation("Ink", WRITTEN, `/C [0] /BS << /W ${pen} >> /InkList [[${points.flat().join(" ")}]]`);
  };
  function stamped(page, { objects }) {
    const size = `/Subtype /Image /Width ${picture.width} /Height ${picture.height} /ColorSpace /DeviceGray /BitsPerComponent 8`;
    const mask = objects.addStream(`${size} /Decode [1 0]`, picture.data);
    const image = objects.addStream(`${size} /SMask ${mask}`, picture.data);
    const form = `/Subtype /Form /BBox [0 0 1 1] /Resources << /XObject << /I ${image} >> >>`;
    page.annotation("Stamp", WRITTEN, `/AP << /N ${objects.addStream(form, "/I Do")} >>`);
  }
  const covered = (signature, gray, box = SIGNED) =>
    find(
      buildPdf((page, pdf) => {
        signature(page, pdf);
        page.annotation("Square", box, `/IC [${gray}] /C [${gray}]`);
      }, SHEET),
    );

  test.each([
    ["drawn", inked(1)],
    ["stamped", stamped],
  ])("is found under a later annotation: %s", async (_, signature) => {
    expect(await covered(signature, 1)).toMatchObject([{ code: "handwriting-under-cover" }]);
    expect(await covered(signature, 0)).toMatchObject([{ code: "scan-ink-under-cover" }]);
    expect(await covered(signature, 0, [50, 140, 220, 190])).toEqual([]);
  });

  test("is not a marker's scribble under a bar", async () => {
    expect(await covered(inked(6), 0)).toEqual([]);
  });
});

const HIGHLIGHT = [98, 88, 210, 104];
const ON_COVER = leak("drawn-text-on-cover", { bbox: within(HIGHLIGHT) });

test("outlined letters are read on a highlight of their own color, unless they are visible", async () => {
  const outlines = await outlinesOf(NAME);
  const drawn = (gray) =>
    buildPdf((page) => {
      page.box(HIGHLIGHT);
      page.raw(`q ${gray} g 1 0 0 1 100 100 cm ${outlines} f Q`);
    }, SHEET);
  expect(await find(drawn(0))).toMatchObject([ON_COVER]);
  expect(await find(drawn(1))).toEqual([]);
});

test("so is a picture of letters with a transparent background", async () => {
  const typed = buildPdf((page) => page.text(NAME, { x: 2, y: 12, font: "Times-Roman", size: 12 }), {
    width: 112,
    height: 16,
  });
  const { width, height, data } = await pictureOf(typed, 4);
  const size = `/Subtype /Image /Width ${width} /Height ${height} /ColorSpace /DeviceGray /BitsPerComponent 8`;
  const drawn = (gray, border = "") =>
    buildPdf((page, pdf) => {
      const mask = pdf.objects.addStream(`${size} /Decode [1 0]`, data);
      page.box(HIGHLIGHT);
      page.raw(border);
      page.place(
        pdf.objects.addStream(
          `${size} /SMask ${mask}`,
          data.map(() => gray),
        ),
        HIGHLIGHT,
      );
    }, SHEET);
  expect(await find(drawn(0))).toMatchObject([ON_COVER]);
  expect(await find(drawn(0, "98 96 112 16 re S"))).toMatchObject([ON_COVER]);
  expect(await find(drawn(255))).toEqual([]);
});

test("black shapes in artwork are not redactions", async () => {
  const frameOverDrawing = (page) => {
    page.box(WHOLE, { color: [0, 150, 130] });
    page.raw("q 1 0.8 0 rg 200 52 m 200 62 215 62 215 52 c 215 46 200 46 200 52 c f Q");
    page.box([20, 140, 460, 152]);
  };
  const letterOnPhotograph = (page) => {
    page.image(photograph(), [90, 0, 390, 200]);
    page.raw("200 150 m 216 150 l 213 100 l 203 100 l f");
  };
  expect(await find(buildPdf(frameOverDrawing, SHEET))).toEqual([]);
  expect(await find(buildPdf(letterOnPhotograph, SHEET))).toEqual([]);
});

test("an allowed word under a bar does not hide other words in the scan, and the same words count once", async () => {
  const typedOver = (word) =>
    on(whole, (page) => {
      page.text(word, { x: bar[0], y: bar[3] - 3, font: "Times-Roman", size: 12 });
      page.box(bar);
    });
  const detectors = [solidBox, ocrUnderBox];
  const allow = [{ detector: "solid-box", text: "Ivo Quill" }];
  expect(await findingsOf(typedOver("Ivo Quill"), detectors, { allow })).toEqual([`error p1 ${NAME}`]);
  expect(await findingsOf(typedOver(NAME), detectors)).toEqual([`error p1 ${NAME}`]);
});

test("a redacted copy of a scan that lies on the original is a leak, and on itself is not", async () => {
  const { pixels: redacted } = await scanOf({ noise: 3, retouch: burn });
  const copy = (page) => page.image(redacted, WHOLE);
  expect(await find(on(whole, copy))).toMatchObject([leak(COVERED, { bbox: within(bar) })]);
  expect(await find(on(redacted, copy))).toEqual([]);
});
