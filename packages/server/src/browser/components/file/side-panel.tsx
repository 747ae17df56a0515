import type { JSX } from "preact";
import type { FileView, Panel } from "../../state/file-view.ts";
import { Button } from "../controls/button.tsx";
import { FindingList } from "./finding-list.tsx";
import { MeasurePanel } from "./measure-panel.tsx";
import { RedactPanel } from "./redact-panel.tsx";

const PANELS = { findings: FindingList, redact: RedactPanel, measure: MeasurePanel };

/** Beside the page: the findings, the redactions to add, or a gap's width. */
export function SidePanel({ view }: { view: FileView }): JSX.Element {
  const Content = PANELS[view.pageCount > 0 ? view.panel.value : "findings"];
  const marks = view.file.decisions.value.marks.length;
  const tab = (panel: Panel, title: string): JSX.Element => (
    <Button pressed={view.panel.value === panel} onClick={() => view.showPanel(panel)}>
      {title}
    </Button>
  );
  return (
    <div class="side-panel" tabIndex={-1}>
      {view.pageCount > 0 && (
        <div class="tabs">
          {tab("findings", "Findings")}
          {tab("redact", marks > 0 ? `Redact more (${marks})` : "Redact more")}
          {tab("measure", "Measure a gap")}
        </div>
      )}
      <Content view={view} />
    </div>
  );
}
