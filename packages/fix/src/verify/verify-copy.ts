import { failureOf } from "@redact-audit/core/audit/mask";
import { type Finding, type Problem, prefixed } from "@redact-audit/core/model/finding";
import type { AppliedEdit, FileEdit } from "../model/edits.ts";
import { type FixContext, type OpenedFile, open } from "../model/fix-context.ts";
import { mustRemove } from "../model/result.ts";
import { type FixPlan, planFile } from "../plan/plan-file.ts";
import { checkFonts } from "./font-leftovers.ts";
import { LeftoverSearch, type Leftovers } from "./leftover-search.ts";
import { PageVerifier } from "./page-verifier.ts";
import { checkSanitized } from "./sanitized.ts";

export interface Verification extends Pick<AppliedEdit, "unlabeled" | "droppedAnnotations"> {
  copy: OpenedFile;
  /** The copy's own audit, which is also the plan for another pass. */
  plan: FixPlan;
  leftovers: Leftovers;
  /** What the edit got wrong. Another pass cannot correct these. */
  errors: Problem[];
  /** What the copy still contains. Another pass may remove these. */
  remaining: Problem[];
  /** The pages that changed because they share an image with an edited page. */
  sharedImagePages: number[];
}

function remainingIn(findings: Finding[], { inTexts, inContent, attachments }: Leftovers): Problem[] {
  const remaining = findings.map(({ page, location, message, detector }) => ({
    ...(page && !location && { page }),
    code: "finding-remains",
    reason: `The copy would still fail ${detector}${location ? `, in ${location}` : ""}: ${message}`,
  }));
  if (inTexts.size + inContent.size + attachments.size > 0)
    remaining.push({ code: "leftover-text", reason: "The removed text would still be stored in the copy." });
  return remaining;
}

/** Checks a copy against the file it was made from. `input` and `removed` cover all passes so far. */
export async function verifyCopy(
  original: OpenedFile,
  edit: FileEdit & AppliedEdit,
  { input, removed }: { input: OpenedFile; removed: readonly Finding[] },
  context: FixContext,
): Promise<Verification> {
  context.onStage?.("verifying the copy");
  const copy = await open(edit.bytes, context);
  // Without evidence that someone meant to remove a text, its other occurrences stay.
  const fails = (finding: Finding): boolean => mustRemove(finding, undefined, context.warnings);
  const search = new LeftoverSearch(removed.filter(fails), context);
  const verifier = new PageVerifier(original.model, edit);
  // A format's own `remove` does not say what it changed, so its pages cannot be compared.
  const comparesPages = copy.editor !== "format";
  if (comparesPages) await verifier.prepare(copy, context);
  const plan = await planFile(copy, context, {
    async beforePage(number) {
      if (comparesPages) await verifier.readOriginal(number);
    },
    async onPage(page, source) {
      if (!comparesPages) return [];
      await verifier.check(page, source).catch((error) => {
        const failure = failureOf(error, context.plan.reveal, "The copy could not be read back. ");
        verifier.problems.push({ page: page.number, ...failure });
      });
      return search.onPage(page);
    },
  });
  const leftovers = await search.inFile(copy, input, plan.document);
  // A font is the same on the pages that were left out, where the words may still show.
  const fonts = context.pages ? [] : ((await copy.model.subsetFonts?.()) ?? []);
  const onPages = removed.filter((finding) => fails(finding) && !finding.location);
  const errors = [
    ...verifier.problems,
    ...(await checkFonts(fonts, plan.document, search.unseen(onPages))),
    ...(edit.sanitize ? await checkSanitized(copy, context) : []),
    ...plan.incomplete.map((problem) => prefixed("The copy could not be checked. ", problem)),
    ...[...leftovers.streams].map((number) => ({
      code: "leftover-binary",
      reason: `The removed text is still in data that no page shows (the PDF's object ${number}).`,
    })),
  ];
  const { sharedImagePages } = verifier;
  const remaining = remainingIn(plan.findings.filter(fails), leftovers);
  const { unlabeled, droppedAnnotations } = edit;
  return { copy, plan, leftovers, errors, remaining, sharedImagePages, unlabeled, droppedAnnotations };
}
