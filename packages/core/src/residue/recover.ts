import type { Loss } from "../api/document.ts";
import type { Page } from "../api/page.ts";
import { type Box, overlaps } from "../geometry/box.ts";
import { transformBox } from "../geometry/matrix.ts";
import type { BackendPage } from "../model/backend.ts";
import type { DocumentText, Placement, Remnant } from "../model/stores.ts";
import { UnreadableError } from "../model/unreadable.ts";
import { foldText } from "../text/fold.ts";
import { Counterparts, type Frame, type Pages, sketchOf, wholePage } from "./counterparts.ts";
import { describeLostPixels, readRegion } from "./lost-pixels.ts";
import { compareWords, describeLostWords } from "./lost-words.ts";
import { renderPair } from "./tones.ts";

/** A picture of one short line of print has at least this many columns and rows. */
const SMALLEST_PICTURE = [48, 12];
/** In a thumbnail with fewer pixels to a side than this, even a heading is a smudge. */
const SMALLEST_THUMBNAIL = 300;
/** In points. A picture with no place on a page is drawn as a scan of about 200 dpi would be. */
const PIXEL = 72 / 200;

export interface Host extends Pages {
  /** Lends `use` a view of a backend's page, and closes the page. */
  view<T>(number: number, page: BackendPage, use: (page: Page) => T | Promise<T>): Promise<T>;
  /** Takes what could not be read. */
  problems: string[];
}

export interface Recovered {
  losses: Loss[];
  texts: DocumentText[];
}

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
    return this.#opening(remnant, undefined, async (before) => {
      const isSure = remnant.kind === "page" && remnant.page !== undefined;
      const number = isSure ? remnant.page : await this.#counterparts.ofText(before, remnant.page);
      if (number) return this.#host.withPage(number, (now) => this.#compare(remnant, before, now));
      const isScan = remnant.kind === "page" && before.text() === "" && before.scans().length > 0;
      this.#unplaced(remnant, isScan ? await readRegion(before) : { text: before.text() });
    });
  }

  async inset(remnant: Remnant): Promise<void> {
    const text = await this.#opening(remnant, undefined, async (page) => page.text().trim());
    if (text) this.texts.push({ location: remnant.location, text, kind: "other" });
  }

  async picture(remnant: Remnant, [columns, rows]: readonly [number, number]): Promise<void> {
    const [width, height] = [columns * PIXEL, rows * PIXEL];
    const alone: Placement = { width, height, matrix: [width, 0, 0, height, 0, 0] };
    const sketch = (): Promise<Float32Array> =>
      this.#opening(remnant, alone, (page) => sketchOf(page, alone.matrix));
    const frame =
      remnant.kind === "thumbnail" && remnant.page
        ? await this.#thumbnailFrame(remnant.page, columns / rows, sketch)
        : await this.#counterparts.ofPicture(columns / rows, sketch, remnant.page);
    if (frame) {
      const scope = {
        frame: transformBox([0, 0, 1, 1], frame.matrix),
        onlyRemoved: remnant.kind === "thumbnail",
      };
      await this.#opening(remnant, frame, (before) =>
        this.#host.withPage(frame.page, async (now) => {
          this.#addPixels(
            remnant,
            await describeLostPixels(before, now, await renderPair(before, now), scope),
          );
        }),
      );
    } else if (!remnant.spare || this.#host.redactedPages.length > 0) {
      // A page cut from a longer file often lists all that file's pictures, so a spare one needs a sign of redaction.
      this.#unplaced(remnant, await this.#opening(remnant, alone, (page) => readRegion(page)));
    }
  }

  /** A thumbnail shows the whole page, and may have been made before the page was turned. */
  async #thumbnailFrame(
    page: number,
    shape: number,
    sketch: () => Promise<Float32Array>,
  ): Promise<Frame | undefined> {
    const whole = await this.#host.withPage(page, wholePage);
    return whole.shape > 1 === shape > 1 ? whole : this.#counterparts.ofPicture(shape, sketch, page);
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
    const frame: Box = [0, 0, now.width, now.height];
    this.#addPixels(remnant, await describeLostPixels(before, now, pair, { frame, onlyRemoved: false }));
  }

  #addPixels(remnant: Remnant, losses: Omit<Loss, "location">[]): void {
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

  /** Tells whether the loss is a new one. */
  #add({ location }: Remnant, loss: Omit<Loss, "location">): boolean {
    const key = `${loss.page} ${foldText(loss.text)}`;
    const alike = this.#known.get(key) ?? [];
    if (alike.some(({ bbox }) => !bbox || !loss.bbox || overlaps(bbox, loss.bbox))) return false;
    this.#known.set(key, [...alike, { ...loss, location }]);
    this.losses.push({ ...loss, location });
    return true;
  }

  #addText({ location }: Remnant, entry: Omit<DocumentText, "location">): void {
    if (entry.text === "" || this.#knownTexts.has(entry.text)) return;
    this.#knownTexts.add(entry.text);
    this.texts.push({ ...entry, location, kind: "content", former: true });
  }

  async #opening<T>(
    remnant: Remnant,
    placement: Placement | undefined,
    use: (page: Page) => Promise<T>,
  ): Promise<T> {
    const page = await remnant.open(placement);
    const result = await this.#host.view(remnant.page ?? 0, page, use);
    // Stray content is drawn with borrowed resources, so what it cannot find is no flaw of the file.
    if (remnant.kind === "content" || remnant.kind === "inset") return result;
    for (const problem of page.problems) this.#host.problems.push(`In ${remnant.location}: ${problem}`);
    return result;
  }
}

function isLegible({ kind, size: [columns, rows] = [0, 0] }: Remnant): boolean {
  if (kind === "thumbnail") return Math.max(columns, rows) >= SMALLEST_THUMBNAIL;
  return Math.max(columns, rows) >= SMALLEST_PICTURE[0] && Math.min(columns, rows) >= SMALLEST_PICTURE[1];
}

/** Draws each remnant, and holds it against the page as it is now. One that fails is a problem, and the rest go on. */
export async function recover(remnants: readonly Remnant[], host: Host): Promise<Recovered> {
  const recovery = new Recovery(host);
  for (const remnant of remnants) {
    try {
      if (remnant.kind === "inset") await recovery.inset(remnant);
      else if (!remnant.size) await recovery.content(remnant);
      else if (isLegible(remnant)) await recovery.picture(remnant, remnant.size);
    } catch (error) {
      const reason = error instanceof UnreadableError ? error.message : "It could not be drawn.";
      host.problems.push(`In ${remnant.location}: ${reason}`);
    }
  }
  return recovery;
}
