import { overlaps } from "@redact-audit/core/geometry/box";
import type { Numbered } from "../../html/outlines.ts";
import { fill, markChosen, one } from "../dom.ts";
import { messageOf } from "./api.ts";
import { notify } from "./notice.ts";
import type { Paper } from "./paper.ts";
import { Ruler } from "./ruler.ts";
import { Viewer } from "./viewer.ts";
import { isGap, list, listItem, verdict } from "./views.ts";

const itemOf = (number: number): HTMLElement => one(`.finding[data-finding="${number}"]`);

/** The file that is open: its page, its findings, and which of them is chosen. */
export class Desk {
  paper: Paper | undefined;
  readonly viewer = new Viewer();
  readonly ruler = new Ruler();
  #chosen: Numbered | undefined;

  /** Opens a file at its first error, or shows afresh the one that is open. */
  open(paper: Paper | undefined): void {
    if (paper !== this.paper) this.paper?.putAway();
    this.paper = paper;
    this.#chosen = paper?.findings.find(([{ severity }]) => severity === "error") ?? paper?.findings[0];
    this.ruler.close();
    fill(one(".verdict"), paper && verdict(paper));
    fill(one(".list"), paper && list(paper));
    void this.#show(this.#chosen?.[0].page ?? 1);
    if (paper?.password && paper.isLocked) one("[name=password]").focus();
    if (!this.#chosen) return;
    this.#mark();
    one(".panel").scrollTop = itemOf(this.#chosen[1]).offsetTop - one(".panel").clientHeight / 2;
  }

  async choose(number: number): Promise<void> {
    const numbered = this.paper?.findings[number - 1];
    if (!numbered) return;
    this.#chosen = numbered;
    this.ruler.close();
    this.#mark();
    if (!itemOf(number).contains(document.activeElement)) itemOf(number).focus({ preventScroll: true });
    itemOf(number).scrollIntoView({ block: "nearest" });
    await this.#show(numbered[0].page ?? this.viewer.page);
  }

  /** A click on an outline chooses its finding and then lifts its cover. A gap is measured at once. */
  async press(number: number): Promise<void> {
    const wasChosen = this.#chosen?.[1] === number;
    await this.choose(number);
    if (this.#chosen && (wasChosen || isGap(this.#chosen[0]))) await this.liftChosen();
  }

  /** Goes on from the chosen finding, or from the page if the user has turned away from it. */
  step(by: 1 | -1): Promise<void> {
    const findings = this.paper?.findings ?? [];
    const isAhead = ([{ page = Infinity }]: Numbered): boolean => (page - this.viewer.page) * by >= 0;
    const nearest = by > 0 ? findings.find(isAhead) : findings.findLast(isAhead);
    return this.choose(this.#chosen ? this.#chosen[1] + by : (nearest?.[1] ?? 0));
  }

  turnTo(page: number): Promise<void> {
    this.ruler.close();
    const shown = this.#show(page);
    this.#chosen = this.paper?.findingsOn(this.viewer.page)[0];
    this.#mark();
    if (this.#chosen) itemOf(this.#chosen[1]).scrollIntoView({ block: "nearest" });
    return shown;
  }

  async zoom(steps?: number): Promise<void> {
    void this.viewer.zoom(steps);
    this.viewer.bringIntoSight(".outline.chosen > rect");
    await this.#show(this.viewer.page);
  }

  /** Lifts the chosen finding's cover or puts it back. A gap has nothing under it, so it is measured. */
  async liftChosen(): Promise<void> {
    if (!this.#chosen) return;
    const [finding] = this.#chosen;
    if (!isGap(finding)) return this.#toggle([this.#chosen]);
    const gaps = await this.viewer.measured();
    const index = gaps.findIndex(({ bbox }) => finding.bbox && overlaps(bbox, finding.bbox));
    if (index >= 0) this.measure(index);
    else notify("This gap's words are still in the file. Mend that first.");
  }

  liftPage(): Promise<void> {
    return this.#toggle(this.#liftable());
  }

  /** Opens the ruler on one of the page's gaps, or on the next. */
  measure(index = (this.ruler.indexIn(this.viewer.gaps) + 1) % this.viewer.gaps.length): void {
    const { gaps, page } = this.viewer;
    if (!this.paper || !gaps[index]) return;
    this.ruler.open(this.paper, page, gaps, index);
    this.viewer.bringIntoSight(".measured");
  }

  #liftable(): Numbered[] {
    return this.paper?.findingsOn(this.viewer.page).filter(([finding]) => !isGap(finding)) ?? [];
  }

  async #toggle(numbered: readonly Numbered[]): Promise<void> {
    const { paper } = this;
    const findings = numbered.map(([finding]) => finding);
    if (!paper || findings.length === 0) return;
    one(".stage").ariaBusy = "true";
    if (findings.every((finding) => paper.lifted.has(finding)))
      for (const finding of findings) paper.lifted.delete(finding);
    else await paper.lift(findings).catch((error) => notify(messageOf(error), "incomplete"));
    if (paper !== this.paper) return;
    for (const each of numbered) {
      const hadFocus = itemOf(each[1]).contains(document.activeElement);
      itemOf(each[1]).outerHTML = listItem(paper, each).source;
      if (hadFocus) itemOf(each[1]).focus({ preventScroll: true });
    }
    this.#mark();
    await this.#show(this.viewer.page);
  }

  async #show(page: number): Promise<void> {
    const shown = this.viewer.show(this.paper, page);
    const liftable = this.#liftable();
    const button = one<HTMLButtonElement>("[data-do=liftPage]");
    button.disabled = liftable.length === 0;
    button.ariaPressed = String(
      !button.disabled && liftable.every(([finding]) => this.paper?.lifted.has(finding)),
    );
    await shown;
    this.#mark();
    this.viewer.bringIntoSight(".outline.chosen > rect");
  }

  #mark(): void {
    markChosen(document, this.#chosen?.[1]);
  }
}
