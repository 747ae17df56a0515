import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";

export const NAME = "Odalys Brightwater";

/** A page of a filing with a name inside a line. `before` and `after` draw under and over the text. */
export function filing({ before, after, secret = NAME, page: options }) {
  const sentence = `The payment went to ${secret} on the first of May.`;
  let bar: readonly number[];
  buildPdf((page) => {
    bar = page.text(sentence, { y: 218 }).find(secret);
  });
  return buildPdf((page, pdf) => {
    before?.(page, bar, pdf);
    page.text("The witness kept the ledgers, and gave them up when asked.", { y: 200 });
    page.text(sentence);
    page.text("Nothing in the later letters suggests any other payment.");
    after?.(page, bar, pdf);
  }, options);
}

/** A box in PDF's own coordinates, from the bottom left. */
export const flipped = (page, [x0, y0, x1, y1]) => [x0, page.height - y1, x1, page.height - y0];

/** The operator that sets a graphics state with these entries. */
export const state = (page, entries) => `${page.resource("ExtGState", `<< ${entries} >>`)} gs`;

/** Lines across `bar` at 45 degrees both ways, `step` apart. */
export function hatch(page, bar, { step = 3, width = 1, ink = "0 G" } = {}) {
  const [x0, y0, x1, y1] = flipped(page, bar);
  const rise = y1 - y0;
  const lines = [];
  for (let x = x0 - rise; x < x1; x += step)
    lines.push(`${x} ${y0} m ${x + rise} ${y1} l ${x} ${y1} m ${x + rise} ${y0} l`);
  page.raw(`q ${page.rect(bar)} W n ${ink} ${width} w ${lines.join(" ")} S Q`);
}

export const swatch = (level, width = 2, height = 2) => ({
  width,
  height,
  channels: 1,
  data: new Uint8Array(width * height).fill(level),
});
