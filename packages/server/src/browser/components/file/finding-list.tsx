import { groupBy } from "@redact-audit/core/collections/group-by";
import { counted } from "@redact-audit/core/text/printable";
import type { JSX } from "preact";
import type { FileView } from "../../state/file-view.ts";
import { Button } from "../controls/button.tsx";
import { Coverage } from "./coverage.tsx";
import { FindingItem } from "./finding-item.tsx";
import { Steps } from "./steps.tsx";

/** Only this many are in the page at once, so that a file with thousands is as quick as any. */
const MOST_LISTED = 100;

export function FindingList({ view }: { view: FileView }): JSX.Element {
  const items = view.items.value;
  const selected = view.selected.value;
  const near = selected ?? items.find(({ page = Infinity }) => page >= view.page.value) ?? items.at(-1);
  const start = Math.floor(((near?.number ?? 1) - 1) / MOST_LISTED) * MOST_LISTED;
  const end = start + MOST_LISTED;
  const elsewhere = view.pageCount > 0 ? "Elsewhere in the file" : "In the file";
  const places = groupBy(items.slice(start, end), ({ page }) => (page ? `Page ${page}` : elsewhere));
  return (
    <>
      {items.length > 0 && <Steps view={view} />}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it. */}
      <section class="panel-body list" aria-label="Findings" tabIndex={0}>
        <Coverage file={view.file} />
        {start > 0 && (
          <Button onClick={() => view.select(items[start - 1])}>
            Show {counted(start, "earlier finding")}
          </Button>
        )}
        {[...places].map(([title, listed]) => (
          <section key={title}>
            <h2 class="facts">{title}</h2>
            <ol>
              {listed.map((item) => (
                <FindingItem
                  key={item.group[0].fingerprint}
                  view={view}
                  item={item}
                  isSelected={item === selected}
                />
              ))}
            </ol>
          </section>
        ))}
        {end < items.length && (
          <Button onClick={() => view.select(items[end])}>
            Show {counted(items.length - end, "later finding")}
          </Button>
        )}
      </section>
    </>
  );
}
