import type { ReportWriter } from "@redact-audit/core/api/reporter";
import type { Severity } from "@redact-audit/core/model/finding";
import type { FileResult, Totals } from "@redact-audit/core/model/report";
import { Omissions } from "../wording/omissions.ts";
import { byRank, PassedFiles, type Rank, rankOf } from "../wording/triage.ts";
import { VERDICTS, type Verdict, verdictOf } from "../wording/verdicts.ts";
import { type Build, htmlDocument } from "./document.ts";
import { fileArticle, type HtmlContext, placeSections, UNLISTED } from "./file-section.ts";
import { type Content, html, Markup } from "./markup.ts";
import { type Entry, entryOf, overview, passedSections } from "./overview.ts";
import { titleOf, WORDMARK } from "./parts.ts";
import { boxesOf, type PictureSource } from "./picture.ts";
import { PictureBudget } from "./picture-budget.ts";
import { filters, headline, leftOutList, maskingNote, verdictSection, writtenAt } from "./summary.ts";

/** A browser takes many seconds to load a page with more. */
const MOST_FINDINGS = 20_000;
const MOST_NAMED_FILES = 5000;

export interface HtmlHost extends Build {
  pictures: PictureSource;
}

/** A file's line in the overview, and its part of the report. */
interface Section {
  rank: Rank;
  entry: Entry;
  hasFindings: boolean;
  /** The result is kept until the end, or until it is known that its findings will not be listed. */
  body: FileResult | Markup;
}

/** The HTML report. It is written at the end, since its summary and its worst files come first. */
export class HtmlReport implements ReportWriter {
  readonly #context: HtmlContext;
  readonly #host: HtmlHost;
  readonly #budget: PictureBudget;
  readonly #sections: Section[] = [];
  readonly #passed = new PassedFiles(MOST_NAMED_FILES);
  readonly #severities = new Set<Severity>();
  readonly #detectors = new Set<string>();
  readonly #omissions = new Omissions((id) => titleOf(id, this.#context.detectors));
  /** How many findings have come in since `#rank` last ran. */
  #unranked = 0;

  constructor(context: HtmlContext, host: HtmlHost) {
    this.#context = context;
    this.#host = host;
    this.#budget = new PictureBudget(context.reveal);
  }

  file(file: FileResult): string {
    this.#omissions.add(file);
    if (verdictOf(file) === "clean" && file.findings.length === 0) this.#passed.add(file);
    else {
      const id = `file-${this.#sections.length + 1}`;
      this.#sections.push({
        rank: rankOf(file),
        entry: entryOf(file, id),
        hasFindings: file.findings.length > 0,
        body: file,
      });
      this.#unranked += file.findings.length;
      if (this.#unranked > MOST_FINDINGS) this.#rank();
    }
    return "";
  }

  async end(totals: Totals): Promise<string> {
    this.#rank();
    const unlearned = this.#context.reveal ? 0 : await this.#learnSecrets();
    // In this order, the worst files get the pictures.
    const articles: Record<Verdict, Markup[]> = { leak: [], incomplete: [], review: [], clean: [] };
    for (const { entry, body } of this.#sections) {
      articles[entry.verdict].push(
        body instanceof Markup ? body : fileArticle(body, entry.id, await this.#findingsOf(body)),
      );
    }
    await this.#host.pictures.close?.();
    const { reveal, detectors } = this.#context;
    const leftOut = this.#omissions.describe(totals);
    const entries = this.#sections.map(({ entry }) => entry);
    const note = this.#severities.size > 0 && maskingNote(reveal, unlearned);
    const passed = passedSections(this.#passed);
    const body = html`<header class="top-bar">${WORDMARK}
        <span class="facts">Redaction report of ${writtenAt(new Date())}</span></header>
      <main>
        ${verdictSection(totals.summary, leftOut.length > 0)}
        ${reveal && note}
        ${filters(this.#severities, this.#detectors, detectors)}
        ${overview(totals.summary, entries, this.#passed)}
        <div class="notes">${leftOutList(leftOut)}${!reveal && note}</div>
        ${VERDICTS.map((verdict) => html`<div id="${verdict}">${articles[verdict]}${verdict === "clean" && passed}</div>`)}
      </main>
      <footer class="facts">Made by redact-audit ${this.#host.version()}. It finds content that can still be recovered from a file. It
        cannot judge whether the right words were selected for redaction.</footer>`;
    return htmlDocument(this.#host, "report", `${headline(totals.summary)} · Redaction report`, body);
  }

  /** Sorts the files, and lets go of the findings that are past the report's limit. */
  #rank(): void {
    let listed = 0;
    for (const section of this.#sections.sort(byRank)) {
      const { entry, body } = section;
      if (body instanceof Markup) continue;
      if (listed >= MOST_FINDINGS)
        section.body = fileArticle(body, entry.id, body.findings.length > 0 && UNLISTED);
      listed += body.findings.length;
    }
    this.#unranked = 0;
  }

  /** A name that one file covers may be legible in another. Gives how many files' secrets are not known. */
  async #learnSecrets(): Promise<number> {
    const isPictured = ({ body }: Section): boolean =>
      !(body instanceof Markup) &&
      body.findings.some((finding) => finding.page && boxesOf(finding).length > 0);
    if (!this.#sections.some(isPictured)) return 0;
    let unlearned = 0;
    for (const { body } of this.#sections.filter(({ hasFindings }) => hasFindings))
      if (body instanceof Markup || !(await this.#host.pictures.learnSecrets(body))) unlearned++;
    return unlearned;
  }

  async #findingsOf(file: FileResult): Promise<Content> {
    for (const { severity, detector } of file.findings) {
      this.#severities.add(severity);
      this.#detectors.add(detector);
    }
    return placeSections(file, await this.#budget.picturesOf(file, this.#host.pictures), this.#context);
  }
}
