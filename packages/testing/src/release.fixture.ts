// Builds an original and its redacted copy from one text, in which {braces} mark what is redacted.
import { buildPdf } from "./pdf-builder/build-pdf.ts";
import { standardWidth } from "./pdf-builder/standard-widths.ts";

const BRACES = /\{(.*?)\}/g;
const SIZE = 12;

export const unmarked = (line) => line.replace(BRACES, "$1");

/** `pages` is a list of lines, or a list of such lists. */
function pdfOf(pages, drawLine, { stamp, info, ...options } = {}) {
  return buildPdf((first, pdf) => {
    for (const [index, lines] of (Array.isArray(pages[0]) ? pages : [pages]).entries()) {
      const page = index === 0 ? first : pdf.addPage(options);
      for (const [at, line] of lines.entries()) drawLine(page, line, 90 + at * 18);
      if (stamp) page.text(`FCR-${String(index + 1).padStart(6, "0")}`, { x: 470, y: page.height - 30 });
    }
    if (info) pdf.trailer.push(`/Info ${pdf.objects.add(`<< ${info} >>`)}`);
  }, options);
}

export const originalOf = (pages, options) =>
  pdfOf(pages, (page, line, y) => page.text(unmarked(line), { y }), options);

/** `style` is "bar", "labeled", "blank", or "failed" for a bar on top of the text. With `typed`, that text replaces the words. */
export const copyOf = (pages, { style = "bar", typed, ...options } = {}) =>
  pdfOf(
    pages,
    (page, line, y) => {
      if (typed !== undefined) return page.text(line.replace(BRACES, typed), { y });
      let x = 72;
      for (const [at, part] of line.split(BRACES).entries()) {
        const width = standardWidth(part, "Helvetica") * SIZE;
        const isRedacted = at % 2 === 1;
        if (part && (!isRedacted || style === "failed")) page.text(part, { x, y });
        if (isRedacted && style !== "blank") page.box([x, y - 11, x + width, y + 3]);
        if (isRedacted && style === "labeled")
          page.text("(b)(6)", { x: x + 2, y, size: 8, color: [255, 255, 255] });
        x += width;
      }
    },
    options,
  );

export const NAME = "Odalys Brightwater";

export const COMPLAINT = [
  "Inspection of the county shelter, second quarter.",
  `The complaint was made by {${NAME}} in the spring.`,
  "She can be reached at {(312) 555-0147} after five.",
  "The inspector found the kennels in good order.",
];

export const LETTER = [
  "Thank you for your request of the third of May.",
  "The records that you asked for are enclosed.",
];

/** Files for `scratch`: a memo that is properly redacted, and a letter with no original that ends with `line`. */
export const releaseWith = (line) => ({
  "originals/memo.pdf": originalOf(COMPLAINT),
  "copies/memo.pdf": copyOf(COMPLAINT),
  "copies/letter.pdf": originalOf([...LETTER, line]),
});
