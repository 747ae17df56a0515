// The last step of `--round-gaps`: moves the words of a verified copy, and verifies the result.
import { setImmediate } from "node:timers/promises";
import type { Finding } from "@redact-audit/core/model/finding";
import { withPage } from "@redact-audit/core/model/with-page";
import { counted } from "@redact-audit/core/text/printable";
import { applyEdit } from "./apply/apply-edit.ts";
import { linksOn } from "./apply/pdf/index.ts";
import { Bisection } from "./model/bisection.ts";
import type { FileEdit } from "./model/edits.ts";
import { discard, type FixContext, type OpenedFile } from "./model/fix-context.ts";
import { OBSTACLES, type Obstacle } from "./model/gaps.ts";
import { listPages } from "./model/result.ts";
import { Secrets } from "./model/secrets.ts";
import { editOfMoves, type GapPlan, type LineMove, planGaps } from "./plan/plan-gaps.ts";
import { type Verification, verifyCopy } from "./verify/verify-copy.ts";

/** The moves to make, by page. */
type Choice = ReadonlyMap<GapPlan, readonly LineMove[]>;

/** Each attempt verifies the whole file. This many find the one line that fails among sixteen. */
const ATTEMPTS = 9;

async function planPages({ copy, plan }: Verification, context: FixContext): Promise<GapPlan[]> {
  const pages = [
    ...new Set([...plan.document.redactedPages, ...plan.gaps.flatMap(({ page }) => page ?? [])]),
  ].sort((a, b) => a - b);
  const links = await linksOn(copy.bytes, pages, context);
  const plans: GapPlan[] = [];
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

const editOf = (choice: Choice): FileEdit => ({
  findings: [],
  pages: [...choice].flatMap(([plan, moves]) => (moves.length > 0 ? editOfMoves(plan, moves) : [])),
  redacted: new Secrets(),
  substrings: [],
  undrawn: new Secrets(),
  attachments: new Map(),
});

const gapsIn = (moves: readonly LineMove[] = []): number => moves.reduce((sum, { gaps }) => sum + gaps, 0);

/** `gaps` are the copy's own warnings, which have the last word on what was rounded. */
function noticesOf(plans: readonly GapPlan[], applied: Choice, gaps: readonly Finding[]): string[] {
  let rounded = 0;
  const left = plans.flatMap((plan) => {
    const { page, moves, obstacles } = plan;
    const moved = gapsIn(applied.get(plan));
    const unmoved = [...obstacles, ...Array<Obstacle>(gapsIn(moves) - moved).fill("unverified")];
    const warnings = gaps.filter((gap) => gap.page === page).length;
    const unchanged = Math.min(moved, Math.max(0, warnings - unmoved.length));
    rounded += moved - unchanged;
    return [...unmoved, ...Array<Obstacle>(unchanged).fill("unchanged")].map((obstacle) => ({
      obstacle,
      page,
    }));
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
  const searches = plans.map((plan) => ({ plan, lines: new Bisection(plan.moves) }));
  let best: { verified: Verification; choice: Choice } = { verified, choice: new Map() };

  /** Keeps the copy if it is verified. Returns the pages that failed, with `undefined` for the file as a whole. */
  async function attempt(choice: Choice): Promise<Set<number | undefined>> {
    const edit = editOf(choice);
    const result = await verifyCopy(
      copy,
      { ...edit, ...(await applyEdit(copy, edit, context)) },
      history,
      context,
    );
    const failed = new Set([...result.errors, ...result.remaining].map(({ page }) => page));
    const unused = failed.size > 0 ? result : best.verified;
    if (failed.size === 0) best = { verified: result, choice };
    if (unused !== verified) await discard(unused.copy, context);
    return failed;
  }

  for (let count = 0; count < ATTEMPTS && searches.some(({ lines }) => !lines.isDone); count++) {
    const failed = await attempt(new Map(searches.map(({ plan, lines }) => [plan, lines.trial])));
    if (failed.has(undefined)) break;
    for (const { plan, lines } of searches) lines.record(!failed.has(plan.page));
  }
  // A page's lines may have passed only in a copy that another page spoiled.
  if (searches.some(({ plan, lines }) => lines.passed.length > (best.choice.get(plan)?.length ?? 0)))
    await attempt(new Map(searches.map(({ plan, lines }) => [plan, lines.passed])));
  return { verified: best.verified, notices: noticesOf(plans, best.choice, best.verified.plan.gaps) };
}
