import type { Page } from "@redact-audit/core/api/page";
import { failureOf } from "@redact-audit/core/audit/mask";
import type { Plan } from "@redact-audit/core/audit/plan";
import { type Box, containsPoint, overlaps } from "@redact-audit/core/geometry/box";
import type { BackendDocument, BackendPage } from "@redact-audit/core/model/backend";
import { UNDECODABLE } from "@redact-audit/core/model/content";
import { distinctProblems, type Problem } from "@redact-audit/core/model/finding";
import { Layout } from "../text/layout.ts";
import { BASELINE_SHIFT } from "../text/pieces.ts";
import { PageView } from "../views/page-view.ts";
import type { ExtractOptions } from "./extracted.ts";
import { type Fragment, fragmentsOf, linesOfLayout, type Token, tokensOfReading } from "./fragments.ts";
import { findWithheld, type Withheld } from "./withheld.ts";

/** In ems. A reader sees a space from here, though an audit prefers joining two words to splitting a number. */
const THIN_SPACE = 0.1;

/** How to read a file. The detectors are those that find concealed text. */
export interface ReadingPlan extends Plan {
  /** Whether a page shows something that may be words, and has no text for them. */
  isUnread(page: Page): boolean;
  /** For OCR. */
  languages?: readonly string[];
}

/** All the text of a page, concealed text too. The caller must mask the concealed text. */
export interface Reading {
  page: PageView;
  layout: Layout;
  fragments: Fragment[];
  lineTolerance: number;
  needsOcr: boolean;
  /** Whether it conceals words whose glyphs the file maps to no characters. */
  concealsUndecoded: boolean;
}

const hasCenterIn = (region: Box, [x0, y0, x1, y1]: Box): boolean =>
  containsPoint(region, (x0 + x1) / 2, (y0 + y1) / 2);

/** A lone glyph with no character is a bullet or a symbol. A row of them is a word. */
const isUndecoded = (text: string): boolean => text.includes(String.fromCodePoint(UNDECODABLE).repeat(3));

/** The lines that OCR finds and the page has no text for, as a stamp on a scan has. */
async function readByOcr(
  page: Page,
  layout: Layout,
  withheld: Withheld,
  plan: ReadingPlan,
): Promise<Token[][]> {
  const { glyphs, pictures, marks } = withheld;
  const isKnown = (id: number): boolean => glyphs.has(id) || layout.content.glyphs.code[id] !== UNDECODABLE;
  // What it makes out through hatching or marker is known too, and stays concealed.
  const isNew = ({ bbox }: { bbox: Box }): boolean =>
    layout.glyphsIn(bbox, isKnown).length === 0 && !pictures.some((picture) => overlaps(picture.bbox, bbox));
  const concealedAt = (bbox: Box) => (marks.some((mark) => overlaps(mark, bbox)) ? "mark" : undefined);
  const { lines } = await page.ocr(undefined, { languages: plan.languages });
  return lines.map((line) => tokensOfReading(line.filter(isNew), concealedAt));
}

async function read(page: PageView, source: BackendPage, plan: ReadingPlan, options: ExtractOptions) {
  const { region, ocr, wordTolerance = THIN_SPACE, lineTolerance = BASELINE_SHIFT } = options;
  const layout = new Layout(source.content, wordTolerance);
  const withheld = await findWithheld(page, layout, plan);
  const isUnread = plan.isUnread(page) || isUndecoded(layout.text());
  const byOcr = isUnread && ocr ? await readByOcr(page, layout, withheld, plan) : [];
  const pictures = withheld.pictures.map((picture) => tokensOfReading([picture], () => "picture"));
  const lines = [
    ...linesOfLayout(layout, withheld.glyphs),
    ...[...pictures, ...byOcr].map((tokens) => ({ tokens, angle: 0 })),
  ];
  const isReplaced = ({ word }: Token): boolean =>
    byOcr.length > 0 && !word.concealed && /^\ufffd+$/.test(word.text);
  const isWanted = (token: Token): boolean =>
    !isReplaced(token) && (!region || hasCenterIn(region, token.word.bbox));
  const fragments = lines.flatMap(({ tokens, angle }) =>
    fragmentsOf(tokens.filter(isWanted), angle, lineTolerance),
  );
  const isLost = ({ concealed, tokens }: Fragment): boolean =>
    !!concealed && tokens.some(({ word }) => isUndecoded(word.text));
  const concealsUndecoded = fragments.some(isLost);
  const reading = { page, layout, fragments, lineTolerance, needsOcr: isUnread && !ocr, concealsUndecoded };
  return { reading, problems: withheld.problems };
}

/** Calls `use` with a page's text. It never rejects: a page that fails gives no value, and says why. */
export async function readPage<T>(
  document: BackendDocument,
  number: number,
  plan: ReadingPlan,
  options: ExtractOptions,
  use: (reading: Reading) => T | Promise<T>,
): Promise<{ value?: T; incomplete: Problem[] }> {
  let source: BackendPage | undefined;
  try {
    source = await document.page(number);
    const page = new PageView(number, source, plan.engines);
    const { reading, problems } = await read(page, source, plan, options);
    return { value: await use(reading), incomplete: distinctProblems([...problems, ...source.problems]) };
  } catch (error) {
    return { incomplete: [failureOf(error, plan.reveal, "The page could not be read. ")] };
  } finally {
    source?.close();
  }
}
