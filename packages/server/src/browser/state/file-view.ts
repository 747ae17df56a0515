import { batch, computed, signal } from "@preact/signals";
import type { Box } from "@redact-audit/core/geometry/box";
import type { Finding } from "@redact-audit/core/model/finding";
import { byPage } from "@redact-audit/reporters/html/picture";
import { type Group, groupFindings } from "@redact-audit/reporters/wording/groups";
import { SERVER } from "../io/server-facts.ts";
import { FileContent } from "./file-content.ts";
import type { ReleaseFile } from "./release-file.ts";

/** Each zoom, and the pixels along the page's longer side that keep it sharp. */
const ZOOMS = [
  { zoom: 0.5, pixels: 2000 },
  { zoom: 0.75, pixels: 2000 },
  { zoom: 1, pixels: 2000 },
  { zoom: 1.5, pixels: 3200 },
  { zoom: 2, pixels: 3200 },
  { zoom: 3, pixels: 4000 },
];
const FIT = ZOOMS.findIndex(({ zoom }) => zoom === 1);

/** A line of the list: one finding, or several of one cause. */
export interface Item {
  /** Counts from 1. */
  number: number;
  group: Group;
  page: number | undefined;
}

export type Panel = "findings" | "redact" | "measure";

/** A place with nothing under it, whose width can give something away. */
export const isGap = ({ code = "", bbox }: Finding): boolean => !!bbox && SERVER.gapCodes.includes(code);

export const mayHaveText = ({ code = "" }: Finding): boolean => !SERVER.textlessCodes.includes(code);

/** The user's place in one file. It lasts while the file is in the release. */
export class FileView {
  readonly file: ReleaseFile;
  readonly content: FileContent;
  readonly panel = signal<Panel>("findings");
  readonly tool = signal<"text" | "box">("text");
  /** The label of the next redaction. */
  readonly label = signal("");
  /** The place that the user asked to measure. */
  readonly measured = signal<Box>();
  /** The item for which the user is typing a reason. */
  readonly accepting = signal<Item>();
  scroll: { left: number; top: number } | undefined;
  readonly #page = signal<number>();
  readonly #zoom = signal(FIT);
  /** A fingerprint, so that it outlasts another check. Empty on a page with no findings. */
  readonly #selected = signal<string>();
  /** The first finding of each group that the user asked to list one by one. */
  readonly #split = signal<readonly string[]>([]);

  constructor(file: ReleaseFile) {
    this.file = file;
    this.content = new FileContent(file);
  }

  readonly items = computed((): Item[] =>
    [...byPage(this.file.audited.value?.findings ?? []).values()]
      .flatMap((findings) => groupFindings(findings))
      .flatMap((group) =>
        this.#split.value.includes(group[0].fingerprint) ? group.map((each) => [each]) : [group],
      )
      .map((group, at) => ({ number: at + 1, group, page: group[0].page })),
  );

  /** A file opens at its first error. */
  readonly selected = computed(() => {
    const [items, fingerprint] = [this.items.value, this.#selected.value];
    if (fingerprint === undefined)
      return items.find(({ group }) => group[0].severity === "error") ?? items.at(0);
    return items.find(({ group }) => group[0].fingerprint === fingerprint);
  });

  readonly page = computed(() => this.#page.value ?? this.selected.value?.page ?? 1);

  get pageCount(): number {
    return this.file.audited.value?.pages ?? 0;
  }

  get zoom(): (typeof ZOOMS)[number] {
    return ZOOMS[this.#zoom.value];
  }

  /** With no steps, the page fits the width. */
  zoomBy(steps?: number): void {
    this.#zoom.value = steps ? Math.max(0, Math.min(this.#zoom.value + steps, ZOOMS.length - 1)) : FIT;
  }

  select(item: Item | undefined): void {
    if (!item) return;
    batch(() => {
      this.#page.value = item.page ?? this.page.value;
      this.#selected.value = item.group[0].fingerprint;
      this.panel.value = "findings";
    });
  }

  /** Continues from the selected finding, or from the page if that has none. */
  step(by: 1 | -1): void {
    const [items, selected] = [this.items.value, this.selected.value];
    const isAhead = ({ page = Infinity }: Item): boolean => (page - this.page.value) * by >= 0;
    if (selected) this.select(items[selected.number - 1 + by] ?? selected);
    else this.select(by > 0 ? items.find(isAhead) : items.findLast(isAhead));
  }

  goToPage(number: number): void {
    const page = Math.max(1, Math.min(Math.round(number), this.pageCount));
    if (page === this.page.value) return;
    batch(() => {
      this.#page.value = page;
      this.#selected.value = this.items.value.find((item) => item.page === page)?.group[0].fingerprint ?? "";
      this.measured.value = undefined;
    });
  }

  split({ group }: Item): void {
    this.#split.value = [...this.#split.value, group[0].fingerprint];
  }

  showPanel(panel: Panel): void {
    this.panel.value = panel;
  }

  /** Why the user accepted it, if they accepted all of it. */
  reasonFor({ group }: Item): string | undefined {
    const { accepted } = this.file.decisions.value;
    return group.every(({ fingerprint }) => accepted[fingerprint])
      ? accepted[group[0].fingerprint]
      : undefined;
  }

  measure(place: Box | undefined): void {
    batch(() => {
      this.measured.value = place;
      this.panel.value = "measure";
    });
  }

  /** Opens the page's first gap, or the one after the open one. */
  async measureNext(): Promise<void> {
    const page = this.page.value;
    const gaps = await this.content.gaps(page).catch(() => []);
    if (page !== this.page.value) return;
    const at = this.panel.value === "measure" ? FileContent.indexOfGap(gaps, this.measured.value) : -1;
    this.measure(gaps[(at + 1) % gaps.length]?.bbox);
  }

  /** Shows or hides what an item recovered. A gap has nothing under it, so it is measured. */
  lift(item: Item | undefined): void {
    if (item && isGap(item.group[0])) this.measure(item.group[0].bbox);
    else if (item && mayHaveText(item.group[0])) void this.content.toggle(item.group);
  }

  get liftable(): Finding[] {
    return this.file.audited.value?.findings.filter(mayHaveText) ?? [];
  }

  /** Marks places on a page for redaction, with the current label. */
  redact(boxes: readonly Box[], page = this.page.value): void {
    const label = this.label.value.trim() || undefined;
    this.file.log.value?.addMarks(boxes.map((bbox) => ({ page, bbox, label })));
  }
}

const views = new WeakMap<ReleaseFile, FileView>();

export function viewOf(file: ReleaseFile): FileView {
  const view = views.get(file) ?? new FileView(file);
  views.set(file, view);
  return view;
}
