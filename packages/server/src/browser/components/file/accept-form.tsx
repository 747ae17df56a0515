import type { JSX } from "preact";
import type { FileView, Item } from "../../state/file-view.ts";
import { FieldForm } from "../controls/field-form.tsx";

export function AcceptForm({ view, item }: { view: FileView; item: Item }): JSX.Element {
  function close(): undefined {
    view.accepting.value = undefined;
  }
  function accept(reason: string): string | undefined {
    if (!reason.trim()) return "Give a reason.";
    if (view.content.quotesSecret(reason)) return "This repeats text that must stay secret. Use other words.";
    view.file.log.value?.accept(item.group, reason.trim());
    return close();
  }
  return (
    <FieldForm
      label="Why may this be released?"
      action="Accept and leave it in"
      takesFocus
      onSubmit={accept}
      onCancel={close}
    >
      <p class="facts">The reason goes on the record, so do not quote the text.</p>
    </FieldForm>
  );
}
