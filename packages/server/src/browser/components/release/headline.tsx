import { counted } from "@redact-audit/core/text/printable";
import type { JSX } from "preact";
import { fixableFiles } from "../../state/fixed-copies.ts";
import { copyOf } from "../../state/fixing.ts";
import { counts, files } from "../../state/release.ts";
import { verbFor } from "../../wording/plain.ts";

const BUTTON = "“Download all fixed copies”";

function stepForLeaks(): string {
  const leaking = files.value.filter(({ verdict }) => verdict.value === "leak");
  const fixed = leaking.filter(copyOf).length;
  const stuck = leaking.filter((file) => file.editingAdvice || file.fix.value?.state === "failed").length;
  const { incomplete } = counts.value;
  const toFix = leaking.length - fixed - stuck;
  return [
    `${verbFor(leaking.length, "It still holds", "They still hold")} content that should be gone.`,
    toFix > 0 &&
      `${BUTTON} fixes ${toFix < leaking.length ? `${toFix} of them` : verbFor(toFix, "it", "them")}.`,
    fixed > 0 &&
      `${counted(fixed, "file")} now ${verbFor(fixed, "has a fixed copy", "have fixed copies")} to release instead.`,
    stuck > 0 && `${counted(stuck, "file")} cannot be fixed here: see the list.`,
    incomplete > 0 &&
      `Also hold back the ${verbFor(incomplete, "file that was", `${counted(incomplete, "file")} that were`)} not fully checked.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function wording(): [title: string, step: string] {
  const { leak, incomplete, review, pending } = counts.value;
  const total = files.value.length;
  const some = (count: number): string =>
    total === 1
      ? "this file"
      : count === total
        ? `these ${counted(total, "file")}`
        : `${count.toLocaleString("en")} of these ${counted(total, "file")}`;
  const capitalized = (words: string): string => words[0].toUpperCase() + words.slice(1);
  const unapplied = fixableFiles().filter((file) => !copyOf(file)).length;
  if (leak > 0)
    return [
      `Do not release ${some(leak)}`,
      pending > 0 ? `${counted(pending, "more file")} must still be checked.` : stepForLeaks(),
    ];
  if (pending > 0)
    return [`Checking ${counted(total, "file")}`, "You can open each file as soon as it has been checked."];
  if (incomplete > 0)
    return [
      `${capitalized(some(incomplete))} ${verbFor(incomplete, "was", "were")} not fully checked`,
      "Do not release a file until it has been. The list says what is in the way.",
    ];
  if (unapplied > 0)
    return [`Your changes are not yet applied to ${some(unapplied)}`, `${BUTTON} applies them.`];
  if (review > 0)
    return [
      `${capitalized(some(review))} ${verbFor(review, "needs", "need")} review`,
      "No leak was found, but a person should look first. Open a file to see where.",
    ];
  return [
    `No leak found in ${some(total)}`,
    "Confirm that the right words were redacted, then download the certificate for your records.",
  ];
}

/** Whether the release may go out, and what to do next. */
export function Headline(): JSX.Element {
  const [title, step] = wording();
  return (
    <>
      <h1>{title}</h1>
      <p class="lead">{step}</p>
      <p class="visually-hidden" role="status">
        {counts.value.pending === 0 && `The checks are finished. ${title}.`}
      </p>
    </>
  );
}
