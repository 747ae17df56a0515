// The script of the server's page: it ties clicks, keys and dropped files to what they do.
import { Desk } from "./app/desk.ts";
import { download } from "./app/downloads.ts";
import { Tray } from "./app/tray.ts";
import { onClick, one, onKeys } from "./dom.ts";

const desk = new Desk();
const tray = new Tray(desk);
const picker = one<HTMLInputElement>("[type=file]");
const pageNumber = one<HTMLInputElement>("[name=page]");

/** By the `data-do` of their buttons. */
const actions: Record<string, () => void> = {
  choose: () => picker.click(),
  remove: () => tray.removeOpen(),
  retry: () => tray.recheck(),
  report: () => download(desk, "report", { reveal: false }),
  next: () => desk.step(1),
  previous: () => desk.step(-1),
  nextPage: () => desk.turnTo(desk.viewer.page + 1),
  previousPage: () => desk.turnTo(desk.viewer.page - 1),
  zoomIn: () => desk.zoom(1),
  zoomOut: () => desk.zoom(-1),
  zoomToFit: () => desk.zoom(),
  lift: () => desk.liftChosen(),
  liftPage: () => desk.liftPage(),
  nextGap: () => desk.measure(),
  closeGap() {
    desk.ruler.close();
    one(".stage").focus({ preventScroll: true });
  },
  showKeys: () => one<HTMLDialogElement>("dialog.keys").showModal(),
};

onClick(".finding", ({ dataset }) => desk.choose(Number(dataset.finding)));
onClick(".outline", ({ dataset }) => desk.press(Number(dataset.finding)));
onClick("[data-gap]", ({ dataset }) => desk.measure(Number(dataset.gap)));
onClick("[data-file]", ({ dataset }) => tray.open(Number(dataset.file)));
onClick("[data-mend]", ({ dataset }) => download(desk, "fix", JSON.parse(dataset.mend ?? "{}")));
onClick("[data-do]", ({ dataset }) => actions[dataset.do ?? ""]());
onKeys({
  j: actions.next,
  k: actions.previous,
  l: actions.lift,
  m: actions.nextGap,
  n: actions.nextPage,
  p: actions.previousPage,
  o: actions.choose,
  "+": actions.zoomIn,
  "=": actions.zoomIn,
  "-": actions.zoomOut,
  "0": actions.zoomToFit,
  "?": actions.showKeys,
});
one(".ruler").addEventListener("keydown", ({ key }) => key === "Escape" && actions.closeGap());
pageNumber.addEventListener("change", () => desk.turnTo(pageNumber.valueAsNumber || desk.viewer.page));
one(".list").addEventListener("submit", (event) => {
  event.preventDefault();
  tray.recheck(one<HTMLInputElement>("[name=password]").value);
});

picker.addEventListener("change", () => {
  tray.add(picker.files ?? []);
  picker.value = "";
});
for (const type of ["dragover", "dragleave", "drop"] as const) {
  addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dropping", type === "dragover");
    if (type === "drop") tray.add(event.dataTransfer.files);
  });
}
addEventListener("pagehide", () => desk.paper?.putAway());
