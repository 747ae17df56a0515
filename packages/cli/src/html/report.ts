import type { ReportWriter } from "@redact-audit/core/api/reporter";
import type { Severity } from "@redact-audit/core/model/finding";
import type { FileResult, Totals } from "@redact-audit/core/model/report";
import { version } from "../installation.ts";
import { Gaps } from "../reporters/gaps.ts";
import { htmlDocument } from "./document.ts";
import { fileArticle, type HtmlContext, placeSections, UNLISTED } from "./file-section.ts";
import { Gallery } from "./gallery.ts";
import { type Content, html, type Markup } from "./markup.ts";
import type { Original } from "./painter.ts";
import { WORDMARK } from "./parts.ts";
import {
  contents,
  contentsEntry,
  filters,
  headline,
  quietSection,
  secrecyNote,
  verdictSection,
} from "./summary.ts";

/** A browser takes many seconds over a page with more. */
const MOST_FINDINGS = 20_000;
const MOST_QUIET_FILES = 1000;

/** A file's line in the contents, and its part of the report. */
interface Section {
  entry: Markup;
  article: Markup;
}

function add<Key>(counts: Map<Key, number>, key: Key): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}

/** The HTML report. It is written at the end, since its summary and its worst files come first. */
export class HtmlReport implements ReportWriter {
  readonly #context: HtmlContext;
  readonly #originalOf: (file: FileResult) => Promise<Original | undefined>;
  readonly #gallery: Gallery;
  readonly #sections: Record<FileResult["status"], Section[]> = { leak: [], incomplete: [], clean: [] };
  readonly #quiet = { paths: [] as string[], count: 0 };
  readonly #severities = new Map<Severity, number>();
  readonly #detectors = new Map<string, number>();
  readonly #gaps = new Gaps();
  #files = 0;
  #listed = 0;

  constructor(context: HtmlContext, originalOf: (file: FileResult) => Promise<Original | undefined>) {
    this.#context = context;
    this.#originalOf = originalOf;
    this.#gallery = new Gallery(context.reveal);
  }

  async file(file: FileResult): Promise<string> {
    this.#gaps.add(file);
    if (file.findings.length + file.incomplete.length > 0) {
      const id = `file-${++this.#files}`;
      const article = fileArticle(file, id, await this.#findingsOf(file));
      this.#sections[file.status].push({ entry: contentsEntry(file, id), article });
    } else if (++this.#quiet.count <= MOST_QUIET_FILES) this.#quiet.paths.push(file.path);
    return "";
  }

  end(totals: Totals): string {
    const { leak, incomplete, clean } = this.#sections;
    const sections = [...leak, ...incomplete, ...clean];
    const hasFindings = this.#listed > 0;
    const body = html`<header class="masthead">${WORDMARK}<span class="facts">Redaction report</span></header>
      <main>
        ${verdictSection(totals.summary, this.#gaps.describe(totals))}
        ${contents(sections.map(({ entry }) => entry))}
        ${hasFindings && [secrecyNote(this.#context.reveal), filters(this.#severities, this.#detectors)]}
        ${sections.map(({ article }) => article)}
        ${quietSection(this.#quiet.paths, this.#quiet.count)}
      </main>
      <footer class="facts">Made by redact-audit ${version()}. It finds what can still be got out of a file, and
        cannot judge whether the right words were chosen for redaction.</footer>`;
    return htmlDocument("report", `${headline(totals.summary)} · Redaction report`, body);
  }

  async #findingsOf(file: FileResult): Promise<Content> {
    if (this.#listed >= MOST_FINDINGS) return file.findings.length > 0 && UNLISTED;
    this.#listed += file.findings.length;
    for (const { severity, detector } of file.findings) {
      add(this.#severities, severity);
      add(this.#detectors, detector);
    }
    return placeSections(file, await this.#gallery.platesOf(file, this.#originalOf), this.#context);
  }
}
