import { shareIn } from "@redact-audit/core/geometry/box";
import { html } from "../../html/markup.ts";
import { overlay, padded, placed, typeset } from "../../html/outlines.ts";
import type { Drawn } from "../../html/picture.ts";
import type { MeasuredGap } from "../../jobs/widths.ts";
import { fill, one } from "../dom.ts";
import { messageOf } from "./api.ts";
import type { Paper } from "./paper.ts";

/** Each zoom, and the pixels along the page's longer side that keep it sharp. */
const ZOOMS = [
  { zoom: 0.5, pixels: 2000 },
  { zoom: 0.75, pixels: 2000 },
  { zoom: 1, pixels: 2000 },
  { zoom: 1.5, pixels: 3200 },
  { zoom: 2, pixels: 3200 },
  { zoom: 3, pixels: 4000 },
];
const FIT = ZOOMS.findIndex(({ zoom }) => zoom === 1);
/** A gap with this share of a leak in it is no sound redaction. */
const HOLDS = 0.3;

/** Shows one page at a time, so that a file of any length costs the same. */
export class Viewer {
  page = 1;
  /** The page's sound redactions, once they are measured. */
  gaps: MeasuredGap[] = [];
  readonly #root = one(".viewer");
  readonly #stage = one(".stage");
  #paper: Paper | undefined;
  #zoom = FIT;
  #drawn = "";
  #isDrawing = false;
  #drawing = Promise.resolve();
  #measuring: Promise<void> | undefined;

  /** Resolves when the page that was last asked for is on show. Pages that were passed meanwhile are not drawn. */
  show(paper: Paper | undefined, page = 1): Promise<void> {
    const pages = paper?.result?.pages ?? 0;
    if (paper !== this.#paper) fill(this.#stage, undefined);
    this.#paper = pages > 0 ? paper : undefined;
    this.page = Math.max(1, Math.min(Math.round(page), pages));
    this.#root.hidden = pages === 0;
    one(".page-count").textContent = String(pages);
    Object.assign(one("[name=page]"), { value: this.page, max: pages });
    one<HTMLButtonElement>("[data-do=previousPage]").disabled = this.page === 1;
    one<HTMLButtonElement>("[data-do=nextPage]").disabled = this.page === pages;
    if (!this.#isDrawing) this.#drawing = this.#catchUp();
    return this.#drawing;
  }

  /** Zooms by steps, or with none to fit, about the middle of what is in sight. */
  zoom(steps?: number): Promise<void> {
    const stage = this.#stage;
    const x = (stage.scrollLeft + stage.clientWidth / 2) / stage.scrollWidth;
    const y = (stage.scrollTop + stage.clientHeight / 2) / stage.scrollHeight;
    this.#zoom = steps ? Math.max(0, Math.min(this.#zoom + steps, ZOOMS.length - 1)) : FIT;
    const { zoom } = ZOOMS[this.#zoom];
    stage.style.setProperty("--zoom", String(zoom));
    one(".zoom").textContent = `${zoom * 100}%`;
    stage.scrollTo(
      x * stage.scrollWidth - stage.clientWidth / 2,
      y * stage.scrollHeight - stage.clientHeight / 2,
    );
    return this.show(this.#paper, this.page);
  }

  /** Scrolls the picture, and nothing else, if that brings an outline into sight. */
  bringIntoSight(selector: string): void {
    const box = this.#stage.querySelector(selector)?.getBoundingClientRect();
    const stage = this.#stage.getBoundingClientRect();
    if (!box) return;
    const offset = (start: "left" | "top", end: "right" | "bottom"): number =>
      box[start] >= stage[start] && box[end] <= stage[end]
        ? 0
        : (box[start] + box[end] - stage[start] - stage[end]) / 2;
    this.#stage.scrollBy(offset("left", "right"), offset("top", "bottom"));
  }

  async measured(): Promise<MeasuredGap[]> {
    await this.#drawing;
    await this.#measuring;
    return this.gaps;
  }

  async #catchUp(): Promise<void> {
    this.#isDrawing = true;
    this.#stage.ariaBusy = "true";
    for (let paper = this.#paper; paper; paper = this.#paper) {
      const { page } = this;
      const state = (): string =>
        [this.page, this.#zoom, [...paper.lifted.keys()].map((f) => f.fingerprint)].join();
      const wanted = state();
      if (wanted === this.#drawn && this.#stage.querySelector(".sheet")) break;
      const picture = await paper.picture(page, ZOOMS[this.#zoom].pixels).catch(messageOf);
      if (paper !== this.#paper || wanted !== state()) continue;
      this.#drawn = wanted;
      this.#draw(paper, page, picture);
      break;
    }
    this.#isDrawing = false;
    this.#stage.ariaBusy = "false";
  }

  #draw(paper: Paper, page: number, picture: Drawn | string): void {
    const stage = this.#stage;
    const isNewPage = stage.querySelector<HTMLElement>(".sheet")?.dataset.page !== String(page);
    const { scrollLeft, scrollTop } = stage;
    this.#showGaps([]);
    if (typeof picture === "string") {
      fill(stage, html`<p class="missing"><b>No picture of page ${page}.</b> ${picture}</p>`);
      return;
    }
    const findings = paper.findingsOn(page);
    const texts = findings.map(([finding]) =>
      typeset({ ...finding, text: paper.lifted.get(finding) }, picture),
    );
    fill(
      stage,
      html`<div class="sheet" data-page="${page}">
        <img src="${picture.image}" width="${Math.round(picture.width)}" height="${Math.round(picture.height)}"
          alt="Page ${page}" draggable="false">${overlay(picture, findings, [texts, html`<g class="gaps"></g>`])}
      </div>`,
    );
    stage.scrollTo(scrollLeft, isNewPage ? 0 : scrollTop);
    this.#measuring = this.#measure(paper, page, picture);
  }

  async #measure(paper: Paper, page: number, picture: Drawn): Promise<void> {
    const layer = one(".gaps", this.#stage);
    const leaks = paper
      .findingsOn(page)
      .flatMap(([{ severity, bbox }]) => (severity === "error" && bbox ? [bbox] : []));
    const gaps = await paper.gaps(page).catch(() => []);
    if (!layer.isConnected) return;
    this.#showGaps(gaps.filter((gap) => !leaks.some((leak) => shareIn(leak, gap.bbox) >= HOLDS)));
    fill(
      layer,
      this.gaps.map(
        ({ bbox }, at) =>
          html`<rect class="gap" data-gap="${at}" ${placed(padded(bbox, picture))}><title>Measure this redaction</title></rect>`,
      ),
    );
    if (paper === this.#paper && page === this.page && page < (paper.result?.pages ?? 0))
      paper.picture(page + 1, ZOOMS[this.#zoom].pixels).catch(() => {});
  }

  #showGaps(gaps: MeasuredGap[]): void {
    this.gaps = gaps;
    one<HTMLButtonElement>("[data-do=nextGap]").disabled = gaps.length === 0;
  }
}
