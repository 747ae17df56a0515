// Reads the filter bar's controls, and keeps their counts current.
import { all, one } from "./dom.ts";

export interface Filter {
  words: string[];
  severities: string[];
  detector: string;
  /** A severity is turned off, or one type of finding is chosen. */
  picksFindings: boolean;
}

/** macOS stores "é" in a file's name as two characters, and people often type no accent at all. */
export const searchable = (text: string): string =>
  text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

export const hasWords = (text: string, { words }: Filter): boolean =>
  words.every((word) => text.includes(word));

const typedIn = (bar: HTMLElement): string => one<HTMLInputElement>("[name=words]", bar).value.trim();
const severityBoxes = (bar: HTMLElement): HTMLInputElement[] => all<HTMLInputElement>("[name=severity]", bar);

export function readFilter(bar: HTMLElement): Filter {
  const boxes = severityBoxes(bar);
  const severities = boxes.filter(({ checked }) => checked).map(({ value }) => value);
  const detector = bar.querySelector("select")?.value ?? "";
  return {
    words: searchable(typedIn(bar)).split(/\s+/).filter(Boolean),
    severities,
    detector,
    picksFindings: detector !== "" || severities.length < boxes.length,
  };
}

/** In words, since a printout has no controls. */
export function describeFilter(bar: HTMLElement): string {
  const type = bar.querySelector("select")?.selectedOptions[0].dataset.title;
  const off = severityBoxes(bar).filter(({ checked }) => !checked);
  return [
    typedIn(bar) && `the search “${typedIn(bar)}”`,
    type && `the type “${type}”`,
    off.length > 0 && `severity (no ${off.map(({ value }) => value).join(", no ")})`,
  ]
    .filter(Boolean)
    .join(" and ");
}

interface Counted {
  count: number;
  severity: string;
  detector: string;
  text: string;
}

/** Each choice shows how many findings it would give, with the other filters as they are. */
export function showCounts(bar: HTMLElement, filter: Filter, items: readonly Counted[]): void {
  const found = items.filter(({ text }) => hasWords(text, filter));
  const countOf = (severities: readonly string[], detector: string): string =>
    found
      .filter((item) => severities.includes(item.severity) && ["", item.detector].includes(detector))
      .reduce((sum, { count }) => sum + count, 0)
      .toLocaleString("en");
  for (const chip of all(".chip", bar))
    one(".facts", chip).textContent = countOf([one<HTMLInputElement>("input", chip).value], filter.detector);
  for (const option of all<HTMLOptionElement>("option[data-title]", bar))
    option.textContent = `${option.dataset.title} (${countOf(filter.severities, option.value)})`;
}
