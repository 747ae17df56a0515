// Steps through the findings that the filters show.
import { counted } from "@redact-audit/core/text/printable";
import { markSelected, one } from "./dom.ts";
import { countOf, type Item } from "./filters.ts";

/** The first index at which `isPast` holds. Measuring every item would lay out the whole report. */
function firstIndex(items: readonly Item[], isPast: (element: HTMLElement) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isPast(items[middle].element)) high = middle;
    else low = middle + 1;
  }
  return low;
}

const headerOf = (finding: HTMLElement): HTMLElement => one("header", finding.closest(".file") ?? document);

/** The file's name stays at the top of the window, and hides what scrolls behind it. */
const isAbove = (finding: HTMLElement): boolean =>
  finding.getBoundingClientRect().bottom <= Math.max(0, headerOf(finding).getBoundingClientRect().bottom);

const isBelow = (finding: HTMLElement): boolean => finding.getBoundingClientRect().top >= innerHeight;

export class Stepper {
  readonly #position: HTMLElement;
  #items: readonly Item[] = [];
  #selected: HTMLElement | undefined;

  constructor(position: HTMLElement) {
    this.#position = position;
  }

  setItems(items: readonly Item[]): void {
    this.#items = items;
    this.#showPosition();
  }

  select(finding: HTMLElement): void {
    this.#selected = finding;
    markSelected(finding.closest(".place") ?? finding, finding.dataset.finding);
    finding.focus({ preventScroll: true });
    this.#showPosition();
  }

  step(by: number): void {
    const next = this.#items[this.#nextIndex(by)]?.element;
    if (!next) return;
    const place = next.closest<HTMLElement>(".place");
    // A long path takes several lines.
    place?.style.setProperty("--header-height", `${headerOf(next).offsetHeight}px`);
    if (place !== this.#selected?.closest(".place")) place?.scrollIntoView();
    this.select(next);
    place?.querySelector(".outline.selected")?.scrollIntoView({ block: "nearest" });
    next.scrollIntoView({ block: "nearest" });
  }

  #index(): number {
    return this.#items.findIndex(({ element }) => element === this.#selected);
  }

  /** From the selected finding if it is in view, and otherwise from what is. */
  #nextIndex(by: number): number {
    const index = this.#index();
    const element = this.#items[index]?.element;
    if (element && !isAbove(element) && !isBelow(element)) return index + by;
    return by > 0
      ? firstIndex(this.#items, (finding) => !isAbove(finding))
      : firstIndex(this.#items, isBelow) - 1;
  }

  /** Such as "3 of 40", or "3–14 of 40" for an item that stands for many findings. */
  #showPosition(): void {
    const [index, total] = [this.#index(), countOf(this.#items)];
    if (index < 0) {
      this.#position.textContent = counted(total, "finding");
      return;
    }
    const before = countOf(this.#items.slice(0, index));
    const ends = new Set([before + 1, before + this.#items[index].count]);
    const range = [...ends].map((end) => end.toLocaleString("en")).join("–");
    this.#position.textContent = `${range} of ${total.toLocaleString("en")}`;
  }
}
