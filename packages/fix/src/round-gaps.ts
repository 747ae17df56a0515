// The last step of `--round-gaps`: moves the words of a verified copy, and verifies the result.
import { setImmediate } from "node:timers/promises";
import type { Finding } from "@redact-audit/core/model/finding";
import { withPage } from "@redact-audit/core/model/with-page";
import { counted } from "@redact-audit/core/text/printable";
import { applyEdit } from "./apply/apply-edit.ts";
import { linksOn } from "./apply/pdf/index.ts";
import type { FileEdit } from "./model/edits.ts";
import { discard, type FixContext, type OpenedFile } from "./model/fix-context.ts";
import { OBSTACLES, type Obstacle } from "./model/gaps.ts";
import { listPages } from "./model/result.ts";
import { Secrets } from "./model/secrets.ts";
import { planGaps } from "./plan/plan-gaps.ts";
import { type Verification, verifyCopy } from "./verify/verify-copy.ts";

type PagePlan = Awaited<ReturnType<typeof planGaps>>;

/** If some pages fail verification, the others are tried once more without them. */
const ATTEMPTS = 2;

async function planPages({ copy, plan }: Verification, context: FixContext): Promise<PagePlan[]> {
  const pages = [
    ...new Set([...plan.document.redactedPages, ...plan.gaps.flatMap(({ page }) => page ?? [])]),
  ].sort((a, b) => a - b);
  const links = await linksOn(copy.bytes, pages, context);
  const plans: PagePlan[] = [];
  for (const [at, number] of pages.entries()) {
    await withPage(copy.model, number, async (source) => {
      const page = context.plan.engines.viewPage(number, source);
      const gaps = await context.measureGaps(page);
      if (gaps.length > 0) plans.push(await planGaps(page, source.content, gaps, links[at]));
    });
    context.onStep();
    // mupdf's finalizers run only between turns of the event loop.
    await setImmediate();
  }
  return plans;
}

const editOf = (plans: readonly PagePlan[]): FileEdit => ({
  findings: [],
  pages: plans.map(({ edit }) => edit),
  redacted: new Secrets(),
  substrings: [],
  undrawn: new Secrets(),
  attachments: new Map(),
});

/** `gaps` are the copy's own warnings, which have the last word on what was rounded. */
function noticesOf(
  plans: readonly PagePlan[],
  applied: readonly PagePlan[],
  gaps: readonly Finding[] = [],
): string[] {
  const unchangedIn = ({ edit, obstacles, rounded }: PagePlan): number => {
    const warnings = gaps.filter(({ page }) => page === edit.page).length;
    return Math.min(rounded, Math.max(0, warnings - obstacles.length));
  };
  const rounded = applied.reduce((sum, plan) => sum + plan.rounded - unchangedIn(plan), 0);
  const left = plans.flatMap((plan) => {
    const failed = applied.includes(plan)
      ? Array<Obstacle>(unchangedIn(plan)).fill("unchanged")
      : Array<Obstacle>(plan.rounded).fill("unverified");
    return [...plan.obstacles, ...failed].map((obstacle) => ({ obstacle, page: plan.edit.page }));
  });
  return [
    ...(rounded > 0
      ? [
          `Rounded ${counted(rounded, "gap")} to a multiple of 5 mm, so that the width does not give away the removed words.`,
        ]
      : []),
    ...Object.entries(OBSTACLES).flatMap(([code, reason]) => {
      const pages = left.filter(({ obstacle }) => obstacle === code).map(({ page }) => page);
      if (pages.length === 0) return [];
      return `Could not round ${counted(pages.length, "gap")} on ${listPages([...new Set(pages)])}, because ${reason}.`;
    }),
  ];
}

/** Returns the copy with its gaps rounded, or the same copy if none could be. */
export async function roundGaps(
  verified: Verification,
  history: { input: OpenedFile; removed: readonly Finding[] },
  context: FixContext,
): Promise<{ verified: Verification; notices: string[] }> {
  const { copy } = verified;
  if (copy.editor !== "pdf") return { verified, notices: ["Gaps can be rounded only in a PDF's text."] };
  const plans = await planPages(verified, context);
  let trying = plans.filter(({ rounded }) => rounded > 0);
  for (let attempt = 0; attempt < ATTEMPTS && trying.length > 0; attempt++) {
    const edit = editOf(trying);
    const result = await verifyCopy(
      copy,
      { ...edit, ...(await applyEdit(copy, edit, context)) },
      history,
      context,
    );
    const failures = [...result.errors, ...result.remaining];
    if (failures.length === 0)
      return { verified: result, notices: noticesOf(plans, trying, result.plan.gaps) };
    await discard(result.copy, context);
    const failed = new Set(failures.map(({ page }) => page));
    trying = failed.has(undefined) ? [] : trying.filter(({ edit }) => !failed.has(edit.page));
  }
  return { verified, notices: noticesOf(plans, []) };
}
