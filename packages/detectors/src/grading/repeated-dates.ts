import {
  type ConcealedRun,
  type Context,
  type Document,
  foldText,
  looksLikeRedaction,
  type Observation,
  type Page,
} from "@redact-audit/analysis/plugin";

/** One date under this many bars, where no date belongs, is a tool's placeholder. */
const FEWEST_PLACEHOLDERS = 3;
const DATE = /\d[-/.]\d\d?[-/.]\d/;
const PLACEHOLDER = {
  code: "placeholder-date",
  severity: "info",
  message:
    "A date is under this bar, but the same one is under others where no date belongs, as a placeholder.",
} as const;

/** A covered date. It is `deferred` when only the other pages can tell whether it is a placeholder. */
interface CoveredDate {
  observation: Observation;
  deferred: boolean;
}

/** Only the document's `redactedPages` are sure to be looked at again. */
export const isDeferred = ({ verdict, cause }: ConcealedRun, page: Page): boolean =>
  verdict.code === "covered-date" &&
  cause === "box" &&
  page.covers().some((cover) => looksLikeRedaction(cover, page.unit));

/** Finds the date that a redaction tool left under one or two bars on each of several pages. */
export class RepeatedDates {
  /** This only saves work: a page that another worker took is read again. */
  readonly #byPage = new Map<number, CoveredDate[]>();
  readonly #observe: (run: ConcealedRun, page: Page) => Observation;

  constructor(observe: (run: ConcealedRun, page: Page) => Observation) {
    this.#observe = observe;
  }

  async add(page: Page): Promise<void> {
    const runs = DATE.test(page.text()) ? await page.concealed() : [];
    const dates = runs
      .filter((run) => run.cover && DATE.test(run.text))
      .map((run) => ({
        observation: { ...this.#observe(run, page), page: page.number },
        deferred: isDeferred(run, page),
      }));
    this.#byPage.set(page.number, dates);
  }

  /** Reports the deferred dates, now that all are known. */
  async report(document: Document, context: Context): Promise<void> {
    for (const number of document.redactedPages)
      if (!this.#byPage.has(number)) await document.withPage(number, (page) => this.add(page));
    const all = document.redactedPages.flatMap((number) => this.#byPage.get(number) ?? []);
    const byDate = new Map<string, CoveredDate[]>();
    for (const date of all) {
      const key = foldText(date.observation.text ?? "");
      if (!byDate.get(key)?.push(date)) byDate.set(key, [date]);
    }
    for (const dates of byDate.values()) {
      const isPlaceholder =
        dates.length >= FEWEST_PLACEHOLDERS &&
        dates.every(({ deferred, observation }) => deferred || observation.code === PLACEHOLDER.code);
      for (const { deferred, observation } of dates)
        if (deferred) context.report(isPlaceholder ? { ...observation, ...PLACEHOLDER } : observation);
    }
  }
}
