import type { JSX } from "preact";
import type { FileView } from "../../state/file-view.ts";
import { messageOf } from "../../wording/plain.ts";
import { Button } from "../controls/button.tsx";
import { FieldForm } from "../controls/field-form.tsx";
import { LabelInput } from "./label-input.tsx";
import { MarkList } from "./mark-list.tsx";

const TOOLS = { text: "Select text", box: "Draw a box" };
const EXEMPTIONS = ["1", "2", "3", "4", "5", "6", "7)(A", "7)(C", "7)(D", "7)(E", "7)(F"].map(
  (code) => `(b)(${code})`,
);
/** Where a box that is added without a pointer starts, as shares of the page. */
const NEW_BOX = [0.4, 0.1, 0.6, 0.13];

/** The tools for marking more to redact, and the marks so far. */
export function RedactPanel({ view }: { view: FileView }): JSX.Element {
  const page = view.page.value;
  async function markPhrase(phrase: string): Promise<string | undefined> {
    try {
      const { matches } = await view.content.words(page, phrase);
      view.redact(matches, page);
      return matches.length > 0 ? undefined : `Those words are not on page ${page}.`;
    } catch (error) {
      return messageOf(error);
    }
  }
  async function addBox(): Promise<void> {
    const picture = await view.content.picture(page, view.zoom.pixels).catch(() => undefined);
    if (!picture) return;
    const [left, top, right, bottom] = NEW_BOX.map((share, at) =>
      Math.round(share * (at % 2 ? picture.height : picture.width)),
    );
    view.redact([[left, top, right, bottom]], page);
  }
  return (
    <section class="panel-body redact-panel" aria-label="Redact more">
      <fieldset class="actions">
        <legend class="visually-hidden">What dragging on the page does</legend>
        {(["text", "box"] as const).map((tool) => (
          <label key={tool} class="choice">
            <input
              type="radio"
              name="tool"
              checked={view.tool.value === tool}
              onChange={() => {
                view.tool.value = tool;
              }}
            />
            {TOOLS[tool]}
          </label>
        ))}
      </fieldset>
      <p class="facts">Drag on the page. What you mark is removed from the fixed copy.</p>
      <LabelInput
        view={view}
        title="Label on new redactions"
        value={view.label.value}
        onChange={(label) => {
          view.label.value = label;
        }}
      />
      <datalist id="exemptions">
        {EXEMPTIONS.map((code) => (
          <option key={code} value={code} />
        ))}
      </datalist>
      <MarkList view={view} />
      {view.tool.value === "text" ? (
        <FieldForm label="Or type words that are on this page" action="Mark them" onSubmit={markPhrase} />
      ) : (
        <Button onClick={addBox}>Add a box to move with the arrow keys</Button>
      )}
    </section>
  );
}
