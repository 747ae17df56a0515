import { printable } from "@redact-audit/core/text/printable";
import { describeCount, locationOfGroup } from "@redact-audit/reporters/wording/groups";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { FileView, Item } from "../../state/file-view.ts";
import { plain, titleOf } from "../../wording/plain.ts";
import { UserText } from "../controls/user-text.tsx";
import { FindingActions } from "./finding-actions.tsx";
import { Recovered } from "./recovered.tsx";

const SEVERITY_WORDS = { error: "Leak", warning: "Warning", info: "Note" };

interface Props {
  view: FileView;
  item: Item;
  isSelected: boolean;
}

function bringIntoView(item: HTMLElement, isNew: boolean): void {
  const focused = document.activeElement;
  // As a file opens, only the list scrolls, so that the verdict stays in sight on a phone.
  if (isNew && focused?.matches("h1")) {
    const list = item.closest(".list");
    list?.scrollTo({ top: item.offsetTop + item.offsetHeight - list.clientHeight });
    return;
  }
  if (focused?.matches("body, h1, .finding, .finding *") && !item.contains(focused))
    item.focus({ preventScroll: true });
  item.scrollIntoView({ block: "nearest" });
}

/** One finding, or many of one cause. */
export function FindingItem({ view, item, isSelected }: Props): JSX.Element {
  const { group, number } = item;
  const [{ severity, detector, message, confidence }] = group;
  const reason = view.reasonFor(item);
  const isLifted = view.content.areLifted(group);
  const isAccepting = view.accepting.value === item;
  const element = useRef<HTMLLIElement>(null);
  const isNew = useRef(true);
  useLayoutEffect(() => {
    if (isSelected && element.current) bringIntoView(element.current, isNew.current);
    isNew.current = false;
  }, [isSelected, isLifted, isAccepting, reason]);
  const certainty =
    group.length === 1 && confidence !== undefined && `${Math.round(confidence * 100)}% confidence`;
  return (
    <li
      ref={element}
      class={`finding ${reason ? "accepted" : severity}${isSelected ? " selected" : ""}`}
      tabIndex={-1}
    >
      <span class="number">{number}</span>
      <button type="button" class="summary" aria-expanded={isSelected} onClick={() => view.select(item)}>
        <span class="message">
          {plain(message)}
          <b>{describeCount(group)}</b>
        </span>
        <span class="facts">
          <b>{reason ? "Accepted" : SEVERITY_WORDS[severity]}</b>
          {" · "}
          {printable([locationOfGroup(group), titleOf(detector), certainty].filter(Boolean).join(" · "))}
        </span>
      </button>
      {reason && (
        <p class="reason">
          Reason: <UserText text={reason} />
        </p>
      )}
      {isLifted && (
        <Recovered texts={group.map(({ fingerprint }) => view.content.lifted.value.get(fingerprint))} />
      )}
      {isSelected && <FindingActions view={view} item={item} />}
    </li>
  );
}
