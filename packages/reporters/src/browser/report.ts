// The script of the HTML report. The report can be read without it.
import { all, onClick, one, onKeys } from "./dom.ts";
import { startFilters } from "./filters.ts";
import { Stepper } from "./stepper.ts";

const bar = one(".filters");
const search = one("[name=words]", bar);
const stepper = new Stepper(one(".position", bar));

document.body.classList.add("scripted");
startFilters(bar, (shown) => stepper.setItems(shown));
new ResizeObserver(() =>
  document.documentElement.style.setProperty("--bar-height", `${bar.offsetHeight}px`),
).observe(bar);

onKeys({ j: () => stepper.step(1), k: () => stepper.step(-1), "/": () => search.focus() });
bar.addEventListener("keydown", (event) => {
  const { key, target, isComposing } = event;
  if (isComposing || !(key === "Escape" || (key === "Enter" && target === search))) return;
  // Escape would also empty the search box.
  if (target === search) event.preventDefault();
  if (target instanceof HTMLElement) target.blur();
});
// The results of a search start with the lists of files.
search.addEventListener("input", () => {
  const overview = one(".overview");
  if (overview.getBoundingClientRect().top < bar.getBoundingClientRect().bottom) overview.scrollIntoView();
});

onClick("[data-step]", ({ dataset }) => stepper.step(Number(dataset.step)));
onClick(".finding", (finding) => stepper.select(finding));
onClick(".outline", (outline) => {
  const finding = one(
    `.finding[data-finding="${outline.dataset.finding}"]`,
    outline.closest(".place") ?? document,
  );
  stepper.select(finding);
  finding.scrollIntoView({ block: "nearest" });
});
onClick(".more", (button) => {
  const isExpanded = button.ariaExpanded !== "true";
  button.ariaExpanded = String(isExpanded);
  button.textContent = isExpanded ? "Show fewer" : "Show all";
});
onClick(".enlarge", (button) => {
  button.ariaPressed = String(button.closest(".place")?.classList.toggle("large"));
});
addEventListener("beforeprint", () => {
  for (const list of all("details")) list.setAttribute("open", "");
});
