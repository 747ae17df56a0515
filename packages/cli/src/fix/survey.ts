import { setImmediate } from "node:timers/promises";
import { Audit } from "@redact-audit/core/audit/audit";
import { addOutcome, emptyOutcome } from "@redact-audit/core/audit/ledger";
import { PageView } from "@redact-audit/core/audit/page-view";
import type { ActiveDetector } from "@redact-audit/core/audit/plan";
import { selectPages } from "@redact-audit/core/config/page-ranges";
import type { PageEdit } from "@redact-audit/core/mend/edits";
import { planPage, type Target } from "@redact-audit/core/mend/plan-page";
import type { Outcome } from "@redact-audit/core/model/finding";
import { sha256Of } from "@redact-audit/core/model/sha256";
import type { BackendDocument, BackendPage, Finding, Page } from "@redact-audit/core/plugin";
import { mustGo, WIDTH_LEAK } from "./result.ts";
import type { Opened, Workshop } from "./workshop.ts";

/** The audit of a file, and the edits that would mend it. Its findings have their text. */
export interface Survey extends Omit<Outcome, "findings"> {
  /** What fails the gate. */
  findings: Finding[];
  gaps: Finding[];
  edits: Map<number, PageEdit>;
}

/** Looks at a page while it is open, and gives more that must go from it. */
export type Inspector = (page: Page, source: BackendPage) => Promise<Finding[]>;

const isOnPage = (finding: Finding): finding is Finding & Target =>
  !!finding.page && !!finding.bbox && !finding.location;

/** Lends the audit a page that is open already, and gets back its view with all that the detectors worked out. */
class Loan {
  page?: { number: number; source: BackendPage; view?: Page };

  readonly detector: ActiveDetector = {
    id: "fix",
    severity: "info",
    options: {},
    detector: {
      meta: { id: "fix", description: "", severity: "info" },
      create: () => ({ page: (view) => void Object.assign(this.page ?? {}, { view }) }),
    },
  };

  documentOf(document: BackendDocument): BackendDocument {
    const page = async (number: number): Promise<BackendPage> => {
      if (this.page?.number !== number) return document.page(number);
      const { source } = this.page;
      const fontData = source.fontData?.bind(source);
      return {
        content: source.content,
        problems: source.problems,
        render: (views) => source.render(views),
        fontData,
        close() {},
      };
    };
    return Object.assign(Object.create(document), { page });
  }
}

export async function survey(
  { bytes, audited, model }: Opened,
  workshop: Workshop,
  inspect?: Inspector,
): Promise<Survey> {
  const { plan, settings, warnings } = workshop;
  const loan = new Loan();
  const audit = new Audit(audited === model ? loan.documentOf(model) : audited, sha256Of(bytes), {
    ...plan,
    verbose: false,
    keepsText: true,
    detectors: [...plan.detectors, loan.detector],
  });
  const fails = (finding: Finding): boolean => mustGo(finding, warnings);
  const outcome = emptyOutcome();
  const edits = new Map<number, PageEdit>();
  const redacted: number[] = [];

  async function visit(
    number: number,
    find: (view: () => Page, source?: BackendPage) => Promise<Finding[]>,
  ): Promise<void> {
    // The audit says why a page cannot be read.
    const source = await model.page(number).catch(() => undefined);
    const lent: Loan["page"] = source && { number, source };
    loan.page = lent;
    try {
      const view = (): Page =>
        (audited === model && lent?.view) || new PageView(number, source as BackendPage, plan.engines);
      const targets = (await find(view, source)).filter(fails).filter(isOnPage);
      const edit =
        source &&
        (await planPage(
          view(),
          source.content,
          targets.filter(({ page }) => page === number),
        ));
      if (edit) edits.set(number, edit);
    } finally {
      loan.page = undefined;
      source?.close();
    }
    workshop.onStep();
    // mupdf's finalizers run only between turns of the event loop.
    await setImmediate();
  }

  for (const number of selectPages(settings.pages, audited.pageCount)) {
    await visit(number, async (view, source) => {
      const part = await audit.page(number);
      if (part.redacted) redacted.push(number);
      if (source && inspect) part.findings.push(...(await inspect(view(), source)));
      if (!source && part.incomplete.length === 0)
        part.incomplete.push({ page: number, reason: "mupdf, which edits the file, cannot read this page." });
      addOutcome(outcome, part);
      return part.findings;
    });
  }
  const last = await audit.document(redacted);
  addOutcome(outcome, last);
  // A plugin's detector may report a place on a page only when it has seen them all.
  for (const number of new Set(
    last.findings
      .filter(fails)
      .filter(isOnPage)
      .map(({ page }) => page as number),
  ))
    await visit(number, async () => outcome.findings);
  const gaps = outcome.findings.filter(({ detector }) => detector === WIDTH_LEAK);
  return { ...outcome, findings: outcome.findings.filter(fails), gaps, edits };
}
