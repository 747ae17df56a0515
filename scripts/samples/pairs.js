// One page, as an original and as a properly redacted copy. In its lines, {braces} mark what is redacted.
import { buildPdf } from "../../dist/testing.js";

const BRACES = /\{(.*?)\}/g;
const baselineOf = (line) => 90 + line * 18;

export const unmarked = (line) => line.replace(BRACES, "$1");

export const originalOf = (lines) =>
  buildPdf((page) => {
    for (const [at, line] of lines.entries()) page.text(unmarked(line), { y: baselineOf(at) });
  });

/** Every bar has one width, so that none gives away the length of a name. */
export const copyOf = (lines) =>
  buildPdf((page) => {
    for (const [at, line] of lines.entries()) {
      const y = baselineOf(at);
      let x = 72;
      for (const [index, part] of line.split(BRACES).entries()) {
        if (index % 2 === 0) {
          x = page.text(part, { x, y }).bbox[2];
          continue;
        }
        page.box([x, y - 11, x + 90, y + 3]);
        page.text("(b)(6)", { x: x + 34, y, size: 8, color: [255, 255, 255] });
        x += 90;
      }
    }
  });
