import { mupdf } from "@redact-audit/backends";
import { DEFAULT_LIMITS } from "@redact-audit/core/model/limits";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import sharp from "sharp";
import { NAME } from "./filing.fixture.ts";

/** A short page, so that tests are quick. */
export const SHEET = { width: 480, height: 200 };
export const WHOLE = [0, 0, SHEET.width, SHEET.height];

/** Types a paragraph with `secret` in its second line, and gives the secret's box. */
export function typeset(page, { secret = NAME, font = "Times-Roman", size = 12, ...options } = {}) {
  const style = { x: 30, font, size, ...options };
  const y = (options.y ?? 0) + 60;
  page.text("The witness kept the ledgers, and gave them up when asked.", { ...style, y });
  const line = page.text(`The payment went to ${secret} on the first of May.`, { ...style, y: undefined });
  page.text("Nothing in the later letters suggests any other payment.", { ...style, y: undefined });
  page.text("Counsel conferred by telephone before this motion was filed.", { ...style, y: undefined });
  return line.find(secret);
}

/** A picture of a file's first page. */
export async function pictureOf(pdf, scale, gray = true) {
  const document = await mupdf.open(pdf, { limits: DEFAULT_LIMITS });
  const page = await document.page(1);
  const [picture] = await page.render([
    { bbox: [0, 0, page.content.width, page.content.height], scale, gray },
  ]);
  page.close();
  await document.close();
  return picture;
}

/** Seeded, and near enough to a bell curve of deviation 1. */
function grain(seed) {
  const next = () => {
    seed = (seed * 48271) % 2147483647;
    return seed / 2147483647 - 0.5;
  };
  return () => 2 * (next() + next() + next());
}

/**
 * Scans the paragraph, after `retouch` has drawn on the paper. `marker` is `[the bar's gray, the
 * print's gray within it]`. Gives gray pixels, and the box where the secret was typed.
 */
export async function scanOf({
  retouch,
  marker,
  dpi = 200,
  noise = 0,
  skew = 0,
  quality,
  bilevel = false,
  paper = 245,
  seed = 7,
  ...type
} = {}) {
  let bar = WHOLE;
  const pdf = buildPdf((page) => {
    bar = typeset(page, type);
    retouch?.(page, bar);
  }, SHEET);
  const { width, height, data, scale } = await pictureOf(pdf, dpi / 72);

  const random = grain(seed);
  const [x0, y0, x1, y1] = bar.map((edge, side) => (edge + (side < 2 ? -1.5 : 1.5)) * scale);
  const grays = Uint8ClampedArray.from(data, (gray, at) => {
    const [x, y] = [at % width, at / width];
    const [light, dark] = marker && x >= x0 && x < x1 && y >= y0 && y < y1 ? marker : [paper, 10];
    return dark + ((light - dark) * gray) / 255 + noise * random();
  });
  let image = sharp(grays, { raw: { width, height, channels: 1 } });
  if (skew) {
    const turned = await image
      .rotate(skew, { background: { r: paper, g: paper, b: paper } })
      .png()
      .toBuffer({ resolveWithObject: true });
    const [left, top] = [(turned.info.width - width) >> 1, (turned.info.height - height) >> 1];
    image = sharp(turned.data).extract({ left, top, width, height });
  }
  if (quality) image = sharp(await image.jpeg({ quality }).toBuffer());
  if (bilevel) image = image.threshold(140);
  return {
    pixels: { width, height, channels: 1, data: await image.toColourspace("b-w").raw().toBuffer() },
    bar,
  };
}

/** A PDF of a scan, with what `after` draws on it. `layer` is the options of a text layer, if it has one. */
export async function scannedPdf({ after, layer, page: options, ...scanning } = {}) {
  const { pixels, bar } = await scanOf(scanning);
  const { secret, font, size, skew = 0 } = scanning;
  return buildPdf(
    (page, pdf) => {
      page.image(pixels, WHOLE);
      const [cos, sin] = [Math.cos((skew * Math.PI) / 180), Math.sin((skew * Math.PI) / 180)];
      const [x, y] = [SHEET.width / 2, SHEET.height / 2];
      page.raw(`q 1 0 0 1 ${x} ${y} cm ${cos} ${-sin} ${sin} ${cos} 0 0 cm 1 0 0 1 ${-x} ${-y} cm`);
      if (layer) typeset(page, { secret, font, size, state: "3 Tr", ...layer });
      after?.(page, bar, pdf);
      page.raw("Q");
    },
    { ...SHEET, ...options },
  );
}

/** A picture as sharp has it, ready for any format. */
export const imageOf = ({ data, ...raw }) => sharp(data, { raw }).toColourspace("b-w");

/** Smooth shapes and no print, as in a photograph. */
export function photograph(width = 300, height = 200) {
  const data = Uint8Array.from({ length: width * height }, (_, at) => {
    const [x, y] = [at % width, at / width];
    return 128 + 55 * Math.sin(x / 9 + Math.cos(y / 13) * 2) + 45 * Math.cos(y / 7 + x / 31);
  });
  return { width, height, channels: 1, data };
}

/** A pen's loops within `box`. */
export function sign(page, [x0, y0, x1, y1]) {
  const points = Array.from({ length: 120 }, (_, step) => {
    const x = x0 + 10 + ((x1 - x0 - 20) * step) / 120 + 6 * Math.cos(step / 2.3);
    const y = (y0 + y1) / 2 + (y1 - y0) * 0.4 * Math.sin(step / 2.3) * Math.cos(step / 17);
    return `${x.toFixed(2)} ${(page.height - y).toFixed(2)} ${step ? "l" : "m"}`;
  });
  page.raw(`q 0 G 0.9 w ${points.join(" ")} S Q`);
}
