import { type Content, html } from "../../html/markup.ts";
import type { MeasuredGap } from "../../jobs/widths.ts";
import { all, fill, one } from "../dom.ts";
import { messageOf } from "./api.ts";
import type { Paper } from "./paper.ts";

const TYPING_PAUSE_MILLISECONDS = 250;

const MEANINGS: Record<MeasuredGap["kind"], string> = {
  inline: "The words are gone, but anyone can try which words would fill the gap.",
  "fixed-width": "All letters in this font are equally wide, so the gap tells only how many there were.",
  long: "The gap is long, so its width tells little.",
  loose: "Nothing shows just where the words began and ended, so the width tells little.",
  unread: "This page has too many bars for each to be measured.",
};

const points = (length: number): string => `${length.toFixed(1)} pt`;

function measures({ kind, width, font, size }: MeasuredGap): Content {
  const facts = { Width: points(width), Font: font ?? "Not known", Size: size ? points(size) : "Not known" };
  const rows = Object.entries(facts).map(
    ([name, value]) => html`<div><dt>${name}</dt><dd>${value}</dd></div>`,
  );
  return html`<dl>${rows}</dl><p class="facts">${MEANINGS[kind]}</p>`;
}

function fitList(gap: MeasuredGap): Content {
  const items = gap.candidates.map(({ candidate, width, fits, approximate }) => {
    const excess = (width ?? 0) - gap.width;
    const miss = `${points(Math.abs(excess))} too ${excess > 0 ? "wide" : "narrow"}`;
    const verdict = fits
      ? html`<span class="badge warning">${approximate ? "May fit" : "Fits"}</span>`
      : html`<span class="facts">${width === undefined ? "Cannot be measured" : miss}</span>`;
    return html`<li><bdi>${candidate}</bdi> ${verdict}</li>`;
  });
  return items.length > 0 && html`<ul>${items}</ul>`;
}

/** The card that tells what a sound redaction's width gives away. */
export class Ruler {
  readonly #card = one(".ruler");
  readonly #candidates = one<HTMLTextAreaElement>("[name=candidates]");
  #subject: { paper: Paper; page: number; gap: MeasuredGap } | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    this.#candidates.addEventListener("input", () => {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#tryCandidates(), TYPING_PAUSE_MILLISECONDS);
    });
  }

  /** The place of its gap among `gaps`, or -1. */
  indexIn(gaps: readonly MeasuredGap[]): number {
    return gaps.findIndex(({ bbox }) => bbox.join() === this.#subject?.gap.bbox.join());
  }

  open(paper: Paper, page: number, gaps: readonly MeasuredGap[], index: number): void {
    this.close();
    this.#subject = { paper, page, gap: gaps[index] };
    document.querySelector(`[data-gap="${index}"]`)?.classList.add("measured");
    fill(one(".measures"), measures(gaps[index]));
    this.#card.hidden = false;
    this.#card.scrollIntoView({ block: "nearest" });
    this.#candidates.focus({ preventScroll: true });
    void this.#tryCandidates();
  }

  close(): void {
    this.#subject = undefined;
    this.#card.hidden = true;
    fill(one(".fits"), undefined);
    for (const gap of all(".measured")) gap.classList.remove("measured");
  }

  async #tryCandidates(): Promise<void> {
    const subject = this.#subject;
    const { value } = this.#candidates;
    const content = await subject?.paper.gaps(subject.page, value).then(
      (gaps) => this.indexIn(gaps) >= 0 && fitList(gaps[this.indexIn(gaps)]),
      (error) => html`<p class="missing">${messageOf(error)}</p>`,
    );
    if (subject === this.#subject && value === this.#candidates.value) fill(one(".fits"), content);
  }
}
