import type { Page } from "../api/page.ts";
import { describeFailure } from "../audit/mask.ts";
import { PageView } from "../audit/page-view.ts";
import type { Plan } from "../audit/plan.ts";
import { type Box, containsPoint, overlaps } from "../geometry/box.ts";
import type { BackendDocument, BackendPage } from "../model/backend.ts";
import { Layout } from "../text/layout.ts";
import { BASELINE_SHIFT } from "../text/pieces.ts";
import type { ExtractOptions } from "./extracted.ts";
import { type Fragment, fragmentsOf, linesOfLayout, type Token, tokensOfReading } from "./fragments.ts";
import { findWithheld } from "./withheld.ts";

/** How to read a file. The detectors are those that find concealed text. */
export interface ReadingPlan extends Plan {
  /** Whether a page shows something that may be words, and has no text for them. */
  isUnread(page: Page): boolean;
  /** For OCR. */
  languages?: readonly string[];
}

/** All the text of a page, concealed text too. It is for the reader of this to mask that. */
export interface Reading {
  page: PageView;
  layout: Layout;
  fragments: Fragment[];
  lineTolerance: number;
  needsOcr: boolean;
}

const hasCentreIn = (region: Box, [x0, y0, x1, y1]: Box): boolean =>
  containsPoint(region, (x0 + x1) / 2, (y0 + y1) / 2);

async function read(page: PageView, source: BackendPage, plan: ReadingPlan, options: ExtractOptions) {
  const { region, wordTolerance, lineTolerance = BASELINE_SHIFT } = options;
  const layout = new Layout(source.content, wordTolerance);
  const { glyphs, pictures, marks, problems } = await findWithheld(page, layout, plan);
  const lines = linesOfLayout(layout, glyphs);
  const add = (tokens: Token[]): number => lines.push({ tokens, angle: 0 });
  for (const picture of pictures) add(tokensOfReading([picture], () => "picture"));
  const isUnread = plan.isUnread(page);
  if (isUnread && options.ocr) {
    // A stamp on the scan is text already. What OCR makes out through hatching or marker stays concealed.
    const isNew = (bbox: Box): boolean =>
      layout.glyphsIn(bbox).length === 0 && !pictures.some((picture) => overlaps(picture.bbox, bbox));
    for (const line of (await page.ocr(undefined, { languages: plan.languages })).lines) {
      const words = line.filter(({ bbox }) => isNew(bbox));
      add(
        tokensOfReading(words, (bbox) => (marks.some((mark) => overlaps(mark, bbox)) ? "mark" : undefined)),
      );
    }
  }
  const fragments = lines.flatMap(({ tokens, angle }) =>
    fragmentsOf(
      region ? tokens.filter(({ word }) => hasCentreIn(region, word.bbox)) : tokens,
      angle,
      lineTolerance,
    ),
  );
  return {
    reading: { page, layout, fragments, lineTolerance, needsOcr: isUnread && !options.ocr },
    problems,
  };
}

/** Lends `use` a page's text. It never rejects: a page that fails gives no value, and says why. */
export async function readPage<T>(
  document: BackendDocument,
  number: number,
  plan: ReadingPlan,
  options: ExtractOptions,
  use: (reading: Reading) => T | Promise<T>,
): Promise<{ value?: T; incomplete: string[] }> {
  let source: BackendPage | undefined;
  try {
    source = await document.page(number);
    const { reading, problems } = await read(
      new PageView(number, source, plan.engines),
      source,
      plan,
      options,
    );
    return { value: await use(reading), incomplete: [...new Set([...problems, ...source.problems])] };
  } catch (error) {
    return { incomplete: [`The page could not be read. ${describeFailure(error, plan.reveal)}`] };
  } finally {
    source?.close();
  }
}
