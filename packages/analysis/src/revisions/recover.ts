import type { Loss } from "@redact-audit/core/api/document";
import type { Page } from "@redact-audit/core/api/page";
import { overlaps } from "@redact-audit/core/geometry/box";
import { transformBox } from "@redact-audit/core/geometry/matrix";
import type { BackendPage, Placement, Remnant } from "@redact-audit/core/model/backend";
import { type Problem, prefixed, problemOf } from "@redact-audit/core/model/finding";
import type { DocumentText, SubsetFont } from "@redact-audit/core/model/stores";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { foldText } from "@redact-audit/core/text/fold";
import { pageBox } from "../definitions/dimensions.ts";
import { Counterparts, type Frame, type Pages, SAME_SHAPE, signatureOf, wholePage } from "./counterparts.ts";
import { findLeftoverGlyphs, mayHaveLostWords } from "./leftover-glyphs.ts";
import { describeLostPixels, readRegion } from "./lost-pixels.ts";
import { compareWords, describeLostWords } from "./lost-words.ts";
import { renderPair } from "./pixel-diff.ts";
import { compareWithPreview, isSamePicture, readHoles, readOtherPicture } from "./unshown-pixels.ts";

/** A picture of one short line of print has at least this many columns and rows. */
const SMALLEST_PICTURE = [48, 12];
/** In a thumbnail with fewer pixels to a side than this, even a heading is a smudge. */
const SMALLEST_THUMBNAIL = 300;
/** In points. A picture with no place on a page is drawn as a scan of about 200 dpi would be. */
const PIXEL = 72 / 200;
/** In pixels. A larger preview is compared at this size. */
const LARGEST_PREVIEW = 2000;
/** In points to a pixel. A masked image is taken for a sheet of paper, but for no less than a screenshot. */
const SCREEN_PIXEL = 72 / 96;
const SHEET = 612;
/** Programs store previews of the first few pages only. */
const PAGES_WITH_PREVIEWS = 4;

export interface Host extends Pages {
  /** Calls `use` with a view of a backend's page, and then closes the page. */
  view<T>(number: number, page: BackendPage, use: (page: Page) => T | Promise<T>): Promise<T>;
  /** Collects what could not be read. */
  problems: (Problem | string)[];
  subsetFonts?(): Promise<SubsetFont[]>;
}

export interface Recovered {
  losses: Loss[];
  texts: DocumentText[];
}

type Origin = Pick<Remnant, "location" | "kind" | "spare">;

const placementOf = (width: number, height: number): Placement => ({
  width,
  height,
  matrix: [width, 0, 0, height, 0, 0],
});
const isSameShape = (a: number, b: number): boolean => Math.abs(a / b - 1) < SAME_SHAPE;

/** A rewrite drops a remnant unless the present revision still refers to it. */
const formerOf = ({ kind, spare }: Origin): { former?: true } =>
  kind === "inset" || spare ? {} : { former: true };

const problemIn = (remnant: Remnant, problem: Problem): Problem => ({
  ...prefixed(`In ${remnant.location}: `, problem),
  ...formerOf(remnant),
});

const countShapes = (page: Page): number =>
  page.paints.filter((paint) => paint.kind !== "text" && paint.annotation === undefined).length;

class Recovery implements Recovered {
  readonly losses: Loss[] = [];
  readonly texts: DocumentText[] = [];
  readonly #host: Host;
  readonly #counterparts: Counterparts;
  /** Losses by their page and words. Several revisions may hold the same. */
  readonly #known = new Map<string, Loss[]>();
  readonly #knownTexts = new Set<string>();

  constructor(host: Host) {
    this.#host = host;
    this.#counterparts = new Counterparts(host);
  }

  content(remnant: Remnant): Promise<void> {
    return this.#withOpened(remnant, undefined, async (before) => {
      const isSure = remnant.kind === "page" && remnant.page !== undefined;
      const number = isSure ? remnant.page : await this.#counterparts.ofText(before, remnant.page);
      if (number) return this.#host.withPage(number, (now) => this.#compare(remnant, before, now));
      const isScan = remnant.kind === "page" && before.text() === "" && before.scans().length > 0;
      this.#unplaced(remnant, isScan ? await readRegion(before) : { text: before.text() });
    });
  }

  async inset(remnant: Remnant): Promise<void> {
    const text = await this.#withOpened(remnant, undefined, async (page) => page.text().trim());
    if (text) this.texts.push({ location: remnant.location, text, kind: "other" });
  }

  async picture(remnant: Remnant, [columns, rows]: readonly [number, number]): Promise<void> {
    const alone = placementOf(columns * PIXEL, rows * PIXEL);
    const signature = (): Promise<Float32Array> =>
      this.#withOpened(remnant, alone, (page) => signatureOf(page, alone.matrix));
    const frame =
      remnant.kind === "thumbnail" && remnant.page
        ? await this.#thumbnailFrame(remnant.page, columns / rows, signature)
        : await this.#counterparts.ofPicture(columns / rows, signature, remnant.page);
    if (frame) {
      const scope = {
        frame: transformBox([0, 0, 1, 1], frame.matrix),
        onlyRemoved: remnant.kind === "thumbnail",
      };
      await this.#withOpened(remnant, frame, (before) =>
        this.#host.withPage(frame.page, async (now) => {
          this.#addPixels(
            remnant,
            await describeLostPixels(before, now, await renderPair(before, now), scope),
          );
        }),
      );
    } else if (!remnant.spare || this.#host.redactedPages.length > 0) {
      // A page cut from a longer file often lists all that file's pictures, so a spare one needs a sign of redaction.
      this.#unplaced(remnant, await this.#withOpened(remnant, alone, (page) => readRegion(page)));
    }
  }

  async masked(remnant: Remnant): Promise<void> {
    const holes = (await remnant.holes?.()) ?? [];
    if (holes.length === 0) return;
    const [columns, rows] = remnant.size ?? [1, 1];
    const pixel = Math.min(SCREEN_PIXEL, SHEET / Math.min(columns, rows));
    const placement = placementOf(columns * pixel, rows * pixel);
    this.#addPixels(remnant, await this.#withOpened(remnant, placement, (page) => readHoles(page, holes)));
  }

  async preview(remnant: Remnant, [columns, rows]: readonly [number, number]): Promise<void> {
    const { shown } = remnant;
    if (!shown) return this.#previewOfPage(remnant, columns / rows);
    const scale = Math.min(1, LARGEST_PREVIEW / Math.max(columns, rows));
    const placement = placementOf(Math.ceil(columns * scale), Math.ceil(rows * scale));
    const hasSameShape = isSameShape(columns / rows, shown.size[0] / shown.size[1]);
    const readShown = async (): Promise<string> =>
      (await this.#host.view(0, await shown.open(), (page) => readRegion(page))).text;
    const found = await this.#withOpened(remnant, placement, async (before) =>
      this.#host.view(0, await shown.open(placement), async (now) =>
        hasSameShape && (await isSamePicture(before, now))
          ? compareWithPreview(before, now)
          : readOtherPicture(before, readShown),
      ),
    );
    // Their boxes are in the preview's own pixels, and on no page.
    this.#addPixels(
      remnant,
      found.map(({ text, confidence, fate }) => ({ text, confidence, fate })),
    );
  }

  async #previewOfPage(remnant: Remnant, shape: number): Promise<void> {
    for (const number of this.#host.redactedPages.filter((page) => page <= PAGES_WITH_PREVIEWS)) {
      await this.#host.withPage(number, async (now) => {
        if (!isSameShape(shape, now.width / now.height)) return;
        await this.#withOpened(remnant, wholePage(now), async (before) => {
          if (await isSamePicture(before, now))
            this.#addPixels(remnant, await compareWithPreview(before, now));
        });
      });
    }
  }

  async fonts(): Promise<void> {
    const fonts = this.#host.redactedPages.length > 0 ? ((await this.#host.subsetFonts?.()) ?? []) : [];
    if (fonts.length === 0 || !(await mayHaveLostWords(this.#host))) return;
    for (const { font, text } of await findLeftoverGlyphs(fonts, this.#host)) {
      const origin: Origin = { location: font.location, kind: "content", spare: !font.former };
      this.#addPixels(origin, [{ text, fate: "font" }]);
    }
  }

  /** A thumbnail shows the whole page, and may have been made before the page was turned. */
  async #thumbnailFrame(
    page: number,
    shape: number,
    signature: () => Promise<Float32Array>,
  ): Promise<Frame | undefined> {
    const whole = await this.#host.withPage(page, wholePage);
    return whole.shape > 1 === shape > 1 ? whole : this.#counterparts.ofPicture(shape, signature, page);
  }

  async #compare(remnant: Remnant, before: Page, now: Page): Promise<void> {
    const changes = compareWords(before, now);
    const mayLosePixels = before.scans().length > 0 || countShapes(before) > countShapes(now);
    if (changes.lost.size === 0 && !mayLosePixels) return;
    const pair = await renderPair(before, now);
    for (const loss of describeLostWords(before, now, changes, pair)) this.#add(remnant, loss);
    const lines = before.lines().filter((line) => line.words.some((word) => changes.lost.has(word)));
    this.#addText(remnant, { text: lines.map((line) => line.text).join("\n"), page: now.number });
    if (!mayLosePixels) return;
    const frame = pageBox(now);
    this.#addPixels(remnant, await describeLostPixels(before, now, pair, { frame, onlyRemoved: false }));
  }

  #addPixels(remnant: Origin, losses: Omit<Loss, "location">[]): void {
    for (const loss of losses) {
      const { text, page, confidence } = loss;
      if (this.#add(remnant, loss)) this.#addText(remnant, { text, page, confidence });
    }
  }

  #unplaced(remnant: Remnant, read: Pick<Loss, "text" | "confidence">): void {
    const text = read.text.trim();
    if (text && this.#add(remnant, { ...read, text, fate: "unplaced" }))
      this.#addText(remnant, { ...read, text });
  }

  /** Returns whether the loss is new. */
  #add(remnant: Origin, loss: Omit<Loss, "location">): boolean {
    const key = `${loss.page} ${foldText(loss.text)}`;
    const alike = this.#known.get(key) ?? [];
    if (alike.some(({ bbox }) => !bbox || !loss.bbox || overlaps(bbox, loss.bbox))) return false;
    const located = { ...loss, location: remnant.location, ...formerOf(remnant) };
    this.#known.set(key, [...alike, located]);
    this.losses.push(located);
    return true;
  }

  #addText(remnant: Origin, entry: Omit<DocumentText, "location">): void {
    if (entry.text === "" || this.#knownTexts.has(entry.text)) return;
    this.#knownTexts.add(entry.text);
    this.texts.push({ ...entry, location: remnant.location, kind: "content", ...formerOf(remnant) });
  }

  async #withOpened<T>(
    remnant: Remnant,
    placement: Placement | undefined,
    use: (page: Page) => Promise<T>,
  ): Promise<T> {
    const page = await remnant.open(placement);
    const result = await this.#host.view(remnant.page ?? 0, page, use);
    // Stray content is drawn with borrowed resources, so what it cannot find is not a fault in the file.
    if (remnant.kind === "content" || remnant.kind === "inset") return result;
    for (const problem of page.problems) this.#host.problems.push(problemIn(remnant, problemOf(problem)));
    return result;
  }
}

function isLegible({ kind, size: [columns, rows] = [0, 0] }: Remnant): boolean {
  if (kind === "thumbnail") return Math.max(columns, rows) >= SMALLEST_THUMBNAIL;
  return Math.max(columns, rows) >= SMALLEST_PICTURE[0] && Math.min(columns, rows) >= SMALLEST_PICTURE[1];
}

/** Renders each remnant and compares it with the current page. A failure is reported, and the rest continue. */
export async function recover(remnants: readonly Remnant[], host: Host): Promise<Recovered> {
  const recovery = new Recovery(host);
  for (const remnant of remnants) {
    try {
      if (remnant.kind === "inset") await recovery.inset(remnant);
      else if (remnant.kind === "masked") await recovery.masked(remnant);
      else if (!remnant.size) await recovery.content(remnant);
      else if (!isLegible(remnant)) continue;
      else if (remnant.kind === "preview") await recovery.preview(remnant, remnant.size);
      else await recovery.picture(remnant, remnant.size);
    } catch (error) {
      const problem =
        error instanceof UnreadableError
          ? { code: error.code, reason: error.message }
          : { code: "render-failed", reason: "It could not be rendered." };
      host.problems.push(problemIn(remnant, problem));
    }
  }
  // A page that cannot be read has been reported, and it may use any of a font's characters.
  await recovery
    .fonts()
    .catch((error) => (error instanceof UnreadableError ? undefined : Promise.reject(error)));
  return recovery;
}
