import { counted } from "../../text/printable.ts";
import { all, one } from "../dom.ts";

interface Filter {
  words: string[];
  severities: string[];
  detector: string;
}

const hasWords = (text: string, { words }: Filter): boolean => words.every((word) => text.includes(word));
const textOf = (element: Element): string => element.textContent.toLowerCase();

/** Gives how many of the place's findings pass. */
function filterPlace(place: HTMLElement, path: string, filter: Filter): number {
  const passed = all(".finding", place).filter((finding) => {
    finding.hidden = !(
      filter.severities.some((severity) => finding.classList.contains(severity)) &&
      ["", finding.dataset.detector].includes(filter.detector) &&
      (filter.words.length === 0 || hasWords(`${path} ${textOf(finding)}`, filter))
    );
    return !finding.hidden;
  });
  const numbers = new Set(passed.map(({ dataset }) => dataset.finding));
  const detectors = new Set(passed.map(({ dataset }) => dataset.detector));
  for (const outline of all(".outline", place))
    outline.toggleAttribute("hidden", !numbers.has(outline.dataset.finding));
  for (const advice of all(".advice", place)) advice.hidden = !detectors.has(advice.dataset.detector);
  place.hidden = passed.length === 0;
  return passed.length;
}

function filterFile(file: HTMLElement, filter: Filter): number {
  const path = textOf(one("h2", file));
  const passed = all(".place", file).reduce((sum, place) => sum + filterPlace(place, path, filter), 0);
  // No choice of severity or detector may hide that something went unchecked.
  const staysAnyway = !!file.querySelector(".unchecked, :scope > .missing") && hasWords(path, filter);
  file.hidden = passed === 0 && !staysAnyway;
  return passed;
}

export function startFilters(bar: HTMLElement): void {
  const total = all(".finding").length;
  const status = one("[role=status]", bar);
  const apply = (): void => {
    const filter = {
      words: one<HTMLInputElement>("[name=words]", bar).value.toLowerCase().split(/\s+/).filter(Boolean),
      severities: all<HTMLInputElement>("[name=severity]:checked", bar).map(({ value }) => value),
      detector: one<HTMLSelectElement>("[name=detector]", bar).value,
    };
    const shown = all(".file").reduce((sum, file) => sum + filterFile(file, filter), 0);
    status.textContent = `${shown < total ? `Showing ${shown.toLocaleString("en")} of ` : ""}${counted(total, "finding")}`;
  };
  bar.addEventListener("input", apply);
  // A browser may bring back the reader's earlier choices.
  addEventListener("pageshow", apply);
  bar.hidden = false;
}
