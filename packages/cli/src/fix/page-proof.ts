import type { Mended, PageEdit } from "@redact-audit/core/mend/edits";
import { withPage } from "@redact-audit/core/model/with-page";
import type { BackendDocument, BackendPage, Incomplete, Page } from "@redact-audit/core/plugin";
import { compareGlyphs, secondOpinion } from "@redact-audit/core/proof/glyphs";
import { Looks } from "@redact-audit/core/proof/looks";
import { type Blank, blanksOf, checkPictures, placesOf } from "@redact-audit/core/proof/pictures";
import { SecondReading } from "./second-reading.ts";
import type { Opened, Workshop } from "./workshop.ts";

const LOOKS_DIFFERENT = "The page would look different outside the bars.";

/** Holds each page of a copy against the page that it was made from. */
export class PageProof {
  readonly faults: Incomplete[] = [];
  /** The pages that lost part of a picture because another page shows it too. */
  readonly sharing: number[] = [];
  readonly #original: BackendDocument;
  readonly #edits: ReadonlyMap<number, PageEdit>;
  readonly #mended: Mended;
  #blanks: Blank[] = [];
  #other?: SecondReading;

  constructor(original: Opened, edits: ReadonlyMap<number, PageEdit>, mended: Mended) {
    this.#original = original.model;
    this.#edits = edits;
    this.#mended = mended;
  }

  async prepare(copy: Opened, { plan, settings }: Workshop): Promise<void> {
    if (!copy.isImage && this.#edits.size > 0) {
      const pages = [...this.#edits.keys()].sort((a, b) => a - b);
      const { limits, reveal } = plan;
      this.#other = new SecondReading({
        bytes: copy.bytes,
        pages,
        password: settings.password,
        limits,
        reveal,
      });
    }
    if (copy.model.pageCount !== this.#original.pageCount)
      this.faults.push({ reason: "The copy would have a different number of pages." });
    for (const edit of this.#edits.values()) {
      if (copy.isImage || !edit.areas.some(({ isPicture }) => isPicture)) continue;
      this.#blanks = this.#blanks.concat(
        await withPage(this.#original, edit.page, ({ content }) => blanksOf(edit, content)),
      );
    }
  }

  async check(page: Page, copy: BackendPage): Promise<void> {
    const { number } = page;
    const edit = this.#edits.get(number);
    const reasons = await withPage(this.#original, number, async (original) => [
      ...(edit?.raster
        ? []
        : compareGlyphs(original.content, copy.content, edit, edit ? await page.concealed() : [])),
      ...(await this.#compareLooks(number, original, copy)),
    ]);
    if (edit && !edit.raster) reasons.push(...(await checkPictures(copy, edit)));
    if (edit && this.#other)
      reasons.push(...secondOpinion(await this.#other.glyphsOf(number), copy.content.glyphs, edit));
    const obstacle = this.#mended.obstructed.get(number);
    if (obstacle) reasons.push(obstacle);
    for (const reason of reasons) this.faults.push({ page: number, reason });
  }

  async #compareLooks(number: number, original: BackendPage, copy: BackendPage): Promise<string[]> {
    const edit = this.#edits.get(number);
    // A picture of the page is the original's own rendering, which resampling would only blur.
    if (edit?.raster) return [];
    const looks = (await Looks.of(original, copy)).excuse([
      ...(edit?.changed ?? []),
      ...(this.#mended.removedArt.get(number) ?? []),
    ]);
    if (looks.areAlike()) return [];
    if (!looks.excuse(placesOf(this.#blanks, copy.content)).areAlike()) return [LOOKS_DIFFERENT];
    this.sharing.push(number);
    return [];
  }
}
