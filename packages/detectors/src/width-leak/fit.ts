import type { Measure, Page } from "@redact-audit/analysis/plugin";
import type { Gap, Typesetting } from "./gap.ts";

/** How one candidate compares with a gap. */
export interface Fit {
  candidate: string;
  /** In page units, set in the way that comes nearest. Absent when the width of a letter is unknown. */
  width?: number;
  fits: boolean;
  /** Some of its letters were measured in a font that is only similar. */
  approximate: boolean;
  /** It fits only when set in capitals. */
  capitals: boolean;
  /** Its width in the case in which it was given. */
  typedWidth?: number;
}

/** A candidate as given or in capitals, and its measures: without kerning, with it, and with it between spaces. */
interface Form {
  text: string;
  measures: (Measure | undefined)[];
}

interface Shaped {
  /** For each candidate. */
  forms: Form[][];
  /** In ems. */
  space: number;
}

async function shape(page: Page, { font }: Typesetting, candidates: readonly string[]): Promise<Shaped> {
  const texts = candidates.flatMap((candidate) => [candidate, candidate.toUpperCase()]);
  const [blank, ...plain] = await page.measure([" ", ...texts], font);
  const kerned = await page.measure([...texts, ...texts.map((text) => ` ${text} `)], font, { kerning: true });
  const space = blank?.width ?? 0;
  const formAt = (at: number): Form => {
    // A capital such as A or T is kerned against the space before it too.
    const spaced = kerned[texts.length + at];
    const bare = spaced && { ...spaced, width: spaced.width - 2 * space };
    return { text: texts[at], measures: [plain[at], kerned[at], bare] };
  };
  return { forms: candidates.map((_, at) => [formAt(2 * at), formAt(2 * at + 1)]), space };
}

/** A page's gaps are mostly in one font, and a list can be long. */
const shapings = new WeakMap<
  Page,
  { candidates: readonly string[]; name: string; shaped: Promise<Shaped> }
>();

function shapeOnce(page: Page, setting: Typesetting, candidates: readonly string[]): Promise<Shaped> {
  const { name } = setting.font;
  const last = shapings.get(page);
  if (last?.candidates === candidates && last.name === name) return last.shaped;
  const shaped = shape(page, setting, candidates);
  shapings.set(page, { candidates, name, shaped });
  return shaped;
}

/** The width that a text of `ems` would take in this line. */
function widthInLine(text: string, ems: number, space: number, setting: Typesetting): number {
  const { em, letterSpacing, wordSpace } = setting;
  const words = text.split(" ").length;
  const joints = [...text].length - 1 - 2 * (words - 1);
  return ems * em + (words - 1) * (wordSpace - space * em) + joints * letterSpacing;
}

/** Sets each candidate as the gap's line is set, with and without kerning and in capitals too. */
export async function fitCandidates(page: Page, gap: Gap, candidates: readonly string[]): Promise<Fit[]> {
  const { setting } = gap;
  if (!setting)
    return candidates.map((candidate) => ({ candidate, fits: false, approximate: false, capitals: false }));
  const { forms, space } = await shapeOnce(page, setting, candidates);
  const rooms = Array.from({ length: gap.presumedSpaces + 1 }, (_, n) => gap.width + n * setting.wordSpace);
  const fitAll = (isKerned: boolean): Fit[] =>
    candidates.map((candidate, at) => {
      const tries = forms[at].flatMap(({ text, measures }) =>
        measures.slice(0, isKerned ? undefined : -1).flatMap((measure) => {
          if (!measure) return [];
          const width = widthInLine(text, measure.width, space, setting);
          const miss = Math.min(...rooms.map((room) => Math.abs(room - width))) - measure.doubt * setting.em;
          return { width, miss, approximate: measure.doubt > 0, isTyped: text === candidate };
        }),
      );
      const best = tries.sort((a, b) => a.miss - b.miss).at(0);
      const fits = !!best && best.miss <= gap.tolerance;
      const typed = tries.find(({ isTyped }) => isTyped);
      const capitals = fits && !(typed && typed.miss <= gap.tolerance);
      return {
        candidate,
        width: best?.width,
        fits,
        approximate: !!best?.approximate,
        capitals,
        typedWidth: typed?.width,
      };
    });
  const fits = fitAll(setting.uneven);
  // A line may be kerned and have no pair left in it that shows so.
  return setting.uneven || fits.some((fit) => fit.fits) ? fits : fitAll(true);
}
