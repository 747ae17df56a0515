import { adviceFor } from "@redact-audit/core/model/finding-advice";
import { boxesOf } from "@redact-audit/reporters/html/picture";
import type { JSX } from "preact";
import { SERVER } from "../../io/server-facts.ts";
import { type FileView, type Item, isGap, mayHaveText } from "../../state/file-view.ts";
import { plain } from "../../wording/plain.ts";
import { Button } from "../controls/button.tsx";
import { FixOptions } from "../controls/fix-options.tsx";
import { AcceptForm } from "./accept-form.tsx";

function liftLabel(view: FileView, { group }: Item): string {
  if (isGap(group[0])) return "Test which names fit";
  if (view.content.isLifting.value) return "Reading…";
  const isCovered = SERVER.detectors[group[0].detector]?.concealed === "covered";
  if (view.content.areLifted(group)) return isCovered ? "Cover it again" : "Hide the text";
  return isCovered ? "Show what is underneath" : "Show the text";
}

/** What the user can do about the selected finding. */
export function FindingActions({ view, item }: { view: FileView; item: Item }): JSX.Element {
  const { file } = view;
  const { group } = item;
  const [first] = group;
  const { removal } = SERVER.detectors[first.detector] ?? {};
  const advice = adviceFor(SERVER.detectors[first.detector], first.code);
  const isAccepted = !!view.reasonFor(item);
  const isFixedHere = first.severity === "error" && removal !== "none" && file.fix.value?.state !== "failed";
  const canMark = !isFixedHere && !isAccepted && !isGap(first) && !!first.bbox && !first.location;
  if (view.accepting.value === item) return <AcceptForm view={view} item={item} />;
  function mark(): void {
    view.select(item);
    view.redact(group.flatMap(boxesOf));
    view.showPanel("redact");
  }
  function accept(): void {
    view.accepting.value = item;
  }
  return (
    <>
      <div class="actions">
        {(isGap(first) || mayHaveText(first)) && (
          <Button shortcut="L" onClick={() => view.lift(item)}>
            {liftLabel(view, item)}
          </Button>
        )}
        {isAccepted ? (
          <Button onClick={() => file.log.value?.accept(group)}>Undo acceptance</Button>
        ) : (
          <Button shortcut="A" onClick={accept}>
            {group.length > 1 ? `Accept all ${group.length}` : "Accept"}
          </Button>
        )}
        {canMark && <Button onClick={mark}>Redact it</Button>}
        {group.length > 1 && <Button onClick={() => view.split(item)}>List one by one</Button>}
      </div>
      {!isFixedHere && !isAccepted && advice && (
        <p class="facts what-to-do">
          <b>What to do.</b> {plain(advice)}
        </p>
      )}
      {isGap(first) && !isAccepted && <FixOptions />}
    </>
  );
}
