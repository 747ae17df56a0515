// The script of the HTML report. The report can be read without it.
import { all, markChosen, onClick, one, onKeys } from "./dom.ts";
import { startFilters } from "./report/filters.ts";

let chosen: HTMLElement | undefined;

function choose(finding: HTMLElement): void {
  chosen = finding;
  markChosen(finding.closest(".place") ?? finding, finding.dataset.finding);
  finding.focus({ preventScroll: true });
}

function step(by: number): void {
  const findings = all(".finding").filter((finding) => finding === chosen || !finding.hidden);
  const next = chosen ? findings[findings.indexOf(chosen) + by] : findings.at(by > 0 ? 0 : -1);
  if (!next) return;
  const place = next.closest(".place");
  if (place !== chosen?.closest(".place")) place?.scrollIntoView();
  choose(next);
  place?.querySelector(".outline.chosen")?.scrollIntoView({ block: "nearest" });
  next.scrollIntoView({ block: "nearest" });
}

const filters = document.querySelector<HTMLElement>(".filters");
if (filters) {
  startFilters(filters);
  onKeys({ j: () => step(1), k: () => step(-1), "/": () => one("[name=words]").focus() });
}
document.body.classList.add("scripted");

onClick("[data-step]", ({ dataset }) => step(Number(dataset.step)));
onClick(".contents a", (link) => {
  chosen = undefined;
  const file = one(link.getAttribute("href") ?? "");
  // A filter may have hidden it.
  file.hidden = false;
  const first = file.querySelector<HTMLElement>(".finding:not([hidden])");
  if (first) choose(first);
});
onClick(".finding", choose);
onClick(".outline", (outline) => {
  const finding = one(
    `.finding[data-finding="${outline.dataset.finding}"]`,
    outline.closest(".place") ?? document,
  );
  choose(finding);
  finding.scrollIntoView({ block: "nearest" });
});
onClick(".enlarge", (button) => {
  button.ariaPressed = String(button.closest(".place")?.classList.toggle("large"));
});
addEventListener("beforeprint", () => {
  for (const list of all("details")) list.setAttribute("open", "");
});
