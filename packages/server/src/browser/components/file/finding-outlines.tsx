import { fill } from "@redact-audit/reporters/browser/dom";
import { placeOnPage } from "@redact-audit/reporters/html/off-page";
import { type Numbered, overlay, textOverlay } from "@redact-audit/reporters/html/outlines";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { LayerProps } from "./layer.ts";

/** The findings' outlines, drawn as in the report. A click selects a finding, and another lifts its cover. */
export function FindingOutlines({ view, page, picture }: LayerProps): JSX.Element {
  const layer = useRef<HTMLDivElement>(null);
  const [items, lifted, { accepted }] = [
    view.items.value,
    view.content.lifted.value,
    view.file.decisions.value,
  ];
  const selected = view.selected.value;
  useLayoutEffect(() => {
    const onPage = items.filter((item) => item.page === page);
    const drawn = placeOnPage(
      onPage.flatMap(({ group }) => group),
      picture,
    );
    const findings = onPage.flatMap(({ group, number }) =>
      group.map((each): Numbered => {
        const severity = accepted[each.fingerprint] ? "info" : each.severity;
        return [{ ...drawn(each), severity, text: lifted.get(each.fingerprint) }, number];
      }),
    );
    const texts = findings.map(([each]) => textOverlay(each, picture));
    if (layer.current) fill(layer.current, overlay(picture, findings, texts));
  }, [items, lifted, accepted, page, picture]);
  useLayoutEffect(() => {
    const outlines = [...(layer.current?.querySelectorAll(`[data-finding="${selected?.number}"]`) ?? [])];
    for (const outline of outlines) outline.classList.add("selected");
    return () => {
      for (const outline of outlines) outline.classList.remove("selected");
    };
  });
  function press({ target, detail }: MouseEvent): void {
    const number = Number((target as Element).closest<SVGElement>("[data-finding]")?.dataset.finding);
    const item = items[number - 1];
    view.select(item);
    // A double click shows the text, and never hides it again.
    if (item && item === selected && (detail < 2 || !view.content.areLifted(item.group))) view.lift(item);
  }
  return <div ref={layer} aria-hidden="true" onClick={press} />;
}
