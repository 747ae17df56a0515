import type { Page } from "@redact-audit/core/api/page";
import type { BackendDocument, BackendPage } from "@redact-audit/core/model/backend";
import type { PageContent } from "@redact-audit/core/model/content";
import type { Problem } from "@redact-audit/core/model/finding";
import { withPage } from "@redact-audit/core/model/with-page";
import type { AppliedEdit, FileEdit, PageEdit } from "../model/edits.ts";
import type { FixContext, OpenedFile } from "../model/fix-context.ts";
import { checkListed, compareBackends, compareGlyphs } from "./glyphs.ts";
import { type Blank, blanksOf, checkImages, placesOf } from "./images.ts";
import { SecondReaderClient } from "./second-reader-client.ts";
import { type Appearance, appearanceOf, VisualDiff } from "./visual-diff.ts";

const PAGE_CHANGED = { code: "page-changed", reason: "The page would look different outside the bars." };
const PAGE_COUNT = { code: "page-count-changed", reason: "The copy would have a different number of pages." };

/** In pixels per point: for a second look at a page with an edited image. */
const CLOSER = 2;

/** All that the comparison needs of a page from before its edit. */
interface OriginalPage {
  text: PageContent;
  appearance: Appearance;
}

function textOnly(content: PageContent): PageContent {
  const ids = [...new Set(content.glyphs.paint)];
  const places = new Map(ids.map((id, place) => [id, place]));
  const paint = content.glyphs.paint.map((id) => places.get(id) ?? 0);
  return { ...content, paints: ids.map((id) => content.paints[id]), glyphs: { ...content.glyphs, paint } };
}

/** Compares each page of a copy with the page it was made from. */
export class PageVerifier {
  readonly problems: Problem[] = [];
  /** The pages that changed because they share an image with an edited page. */
  readonly sharedImagePages: number[] = [];
  readonly #original: BackendDocument;
  readonly #edits: ReadonlyMap<number, PageEdit>;
  readonly #applied: FileEdit & AppliedEdit;
  readonly #blanks: Blank[] = [];
  #secondReader?: SecondReaderClient;
  #originalPage?: Promise<OriginalPage>;

  constructor(original: BackendDocument, edit: FileEdit & AppliedEdit) {
    this.#original = original;
    this.#edits = new Map(edit.pages.map((page) => [page.page, page]));
    this.#applied = edit;
  }

  async prepare({ bytes, editor, model }: OpenedFile, context: FixContext): Promise<void> {
    if (model.pageCount !== this.#original.pageCount) this.problems.push(PAGE_COUNT);
    if (editor !== "pdf" || this.#edits.size === 0) return;
    const { plan, password, secondReader } = context;
    const pages = [...this.#edits.keys()].sort((a, b) => a - b);
    const request = { bytes, pages, password, limits: plan.limits, reveal: plan.reveal };
    this.#secondReader = new SecondReaderClient(secondReader, request);
    context.documents.push(this.#secondReader);
    for (const edit of this.#edits.values()) {
      if (!edit.areas.some(({ inImage }) => inImage)) continue;
      const blanks = await withPage(this.#original, edit.page, ({ content }) => blanksOf(edit, content));
      for (const blank of blanks) this.#blanks.push(blank);
    }
  }

  /** Call it before the copy's page is opened, so that two large drawings are never in memory together. */
  async readOriginal(number: number): Promise<void> {
    if (this.#edits.has(number)) await this.#secondReader?.pass(number);
    // A rasterized page has no glyphs, and is the original's own rendering.
    this.#originalPage = this.#edits.get(number)?.raster
      ? undefined
      : withPage(this.#original, number, async (page) => ({
          text: textOnly(page.content),
          appearance: await appearanceOf(page),
        }));
    // `check` reports a failure.
    await this.#originalPage?.catch(() => {});
  }

  async check(page: Page, copy: BackendPage): Promise<void> {
    const { number } = page;
    const edit = this.#edits.get(number);
    const problems: Problem[] = [];
    if (!edit?.raster) {
      const original = await (this.#originalPage as Promise<OriginalPage>);
      problems.push(...compareGlyphs(original.text, copy.content, edit, edit ? await page.concealed() : []));
      const listed = this.#applied.findings.filter((one) => one.page === number && !one.location);
      if (edit) problems.push(...checkListed(original.text, edit, listed));
      problems.push(...(await this.#compareAppearance(number, original.appearance, copy)));
      if (edit) problems.push(...(await checkImages(copy, edit, this.#applied.labelsInPixels?.get(number))));
    }
    if (edit && this.#secondReader)
      problems.push(...compareBackends(await this.#secondReader.glyphsOf(number), copy.content.glyphs, edit));
    const failure = this.#applied.editFailures.get(number);
    if (failure) problems.push(failure);
    for (const problem of problems) this.problems.push({ page: number, ...problem });
  }

  async #compareAppearance(number: number, original: Appearance, copy: BackendPage): Promise<Problem[]> {
    if (await this.#looksSame(number, original, copy)) return [];
    const shared = placesOf(this.#blanks, copy.content);
    if (shared.length === 0) return [PAGE_CHANGED];
    // mupdf shrinks a JPEG in another way than the JPEG 2000 that it replaced, which moves fine print a little.
    const closer = await withPage(this.#original, number, (page) => appearanceOf(page, CLOSER));
    return (await this.#looksSame(number, closer, copy)) ? [] : [PAGE_CHANGED];
  }

  async #looksSame(number: number, original: Appearance, copy: BackendPage): Promise<boolean> {
    const diff = await VisualDiff.of(original, copy);
    diff.ignore(this.#edits.get(number)?.changed ?? []).ignore(this.#applied.removedPaths.get(number) ?? []);
    if (diff.isSame()) return true;
    if (!diff.ignore(placesOf(this.#blanks, copy.content)).isSame()) return false;
    this.sharedImagePages.push(number);
    return true;
  }
}
