// Applies the filter bar to the findings, the files, and the lists and counts of both.
import { counted } from "@redact-audit/core/text/printable";
import { all, one } from "./dom.ts";
import { describeFilter, type Filter, hasWords, readFilter, searchable, showCounts } from "./filter-bar.ts";

/** An item of a list of findings. It may stand for many findings of one cause. */
export interface Item {
  element: HTMLElement;
  count: number;
  severity: string;
  detector: string;
  /** What a search looks in, which includes its file's path. */
  text: string;
}

interface Place {
  element: HTMLElement;
  items: Item[];
}

interface ReportFile {
  element: HTMLElement;
  path: string;
  places: Place[];
  /** Some of it was not checked, or its findings are not listed. No filter may hide that. */
  alwaysShows: boolean;
}

export const countOf = (items: readonly Item[]): number => items.reduce((sum, { count }) => sum + count, 0);

const figure = (count: number): string => count.toLocaleString("en");
const itemsOf = ({ places }: ReportFile): Item[] => places.flatMap(({ items }) => items);
const isShown = ({ element }: { element: HTMLElement }): boolean => !element.hidden;
const pathIn = (element: HTMLElement): string => searchable(one("bdi", element).textContent);

function readFile(element: HTMLElement): ReportFile {
  const path = pathIn(element);
  const places = all(".place", element).map((place) => ({
    element: place,
    items: all(".finding", place).map((item) => {
      const { count, severity = "", detector = "" } = item.dataset;
      const text = `${path} ${detector} ${searchable(item.textContent)}`;
      return { element: item, count: Number(count), severity, detector, text };
    }),
  }));
  return { element, path, places, alwaysShows: !!element.querySelector(".unchecked, .unlisted") };
}

function filterPlace({ element, items }: Place, filter: Filter): void {
  const hides = (item: Item): boolean =>
    !filter.severities.includes(item.severity) ||
    !["", item.detector].includes(filter.detector) ||
    !hasWords(item.text, filter);
  const changed = items.filter((item) => item.element.hidden !== hides(item));
  if (changed.length === 0) return;
  for (const item of changed) item.element.hidden = !item.element.hidden;
  const shown = items.filter(isShown);
  const numbers = new Set(shown.map((item) => item.element.dataset.finding));
  for (const outline of all(".outline", element))
    outline.toggleAttribute("hidden", !numbers.has(outline.dataset.finding));
  for (const advice of all(".advice", element))
    advice.hidden = !shown.some(({ detector }) => detector === advice.dataset.detector);
  element.hidden = shown.length === 0;
}

/** A file with no finding to show is still found by its name, unless the reader asked for certain findings. */
const matchesPath = (path: string, filter: Filter): boolean =>
  !filter.picksFindings && hasWords(path, filter);

/** Gives whether the file matches. One that does not may still be shown. */
function filterFile(file: ReportFile, filter: Filter): boolean {
  for (const place of file.places) filterPlace(place, filter);
  const items = itemsOf(file);
  const [shown, total] = [countOf(items.filter(isShown)), countOf(items)];
  const matches = shown > 0 || matchesPath(file.path, filter);
  file.element.hidden = !matches && !file.alwaysShows;
  if (!file.element.hidden)
    one(".shown", file.element).textContent =
      shown < total ? ` · showing ${figure(shown)} of ${counted(total, "finding")}` : "";
  return matches;
}

/** Makes the lists of files follow, and gives how many files they show and have. */
function countFiles(isFiltered: boolean): { shown: number; total: number } {
  const files = { shown: 0, total: 0 };
  for (const entry of all("[data-file]"))
    entry.hidden = !!document.getElementById(entry.dataset.file ?? "")?.hidden;
  for (const group of all(".group[data-total]")) {
    const total = Number(group.dataset.total);
    const shown = isFiltered ? all("[data-counted]:not([hidden])", group).length : total;
    one(".count b", group).textContent =
      shown < total ? `${figure(shown)} of ${figure(total)}` : figure(total);
    files.shown += shown;
    files.total += total;
  }
  for (const list of all<HTMLDetailsElement>(".no-findings")) {
    const shown = all("[data-passed]:not([hidden])", list).length;
    one(".shown", list).textContent = isFiltered ? ` · showing ${figure(shown)}` : "";
    list.hidden = !list.querySelector("li:not([hidden])");
    list.open ||= isFiltered && shown > 0;
  }
  return files;
}

/** `onChange` gets the findings that are shown, in order. */
export function startFilters(bar: HTMLElement, onChange: (shown: Item[]) => void): void {
  const files = all(".file").map(readFile);
  const items = files.flatMap(itemsOf);
  const passed = all("[data-passed]").map((element) => ({ element, path: pathIn(element) }));
  const apply = (): void => {
    const filter = readFilter(bar);
    const isFiltered = filter.picksFindings || filter.words.length > 0;
    const kept = files.filter((file) => !filterFile(file, filter) && file.alwaysShows).length;
    for (const { element, path } of passed) element.hidden = !matchesPath(path, filter);
    const listed = countFiles(isFiltered);
    const shown = items.filter(isShown);
    showCounts(bar, filter, items);
    const status = [
      `Filtered by ${describeFilter(bar)}.`,
      `Showing ${figure(countOf(shown))} of ${counted(countOf(items), "finding")}`,
      `and ${figure(listed.shown)} of ${counted(listed.total, "file")}.`,
      kept > 0 ? `That includes ${counted(kept, "file")} with unchecked parts, which no filter hides.` : "",
    ];
    one("[role=status]", bar).textContent = isFiltered ? status.join(" ").trim() : "";
    onChange(shown);
  };
  bar.addEventListener("input", apply);
  // A browser may bring back the reader's earlier choices.
  addEventListener("pageshow", apply);
  apply();
  bar.hidden = false;
}
