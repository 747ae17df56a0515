// A program as it was written for this release. It is compiled, and not run.
import {
  type AuditOptions,
  audit,
  type ExtractedPage,
  type FixReport,
  fix,
  inspect,
  openDocument,
  type Report,
  type SearchMatch,
  UnreadableError,
  UsageError,
} from "redact-audit";
import {
  type Backend,
  type Colour,
  type Config,
  type Detector,
  defineConfig,
  defineDetector,
  type FileResult,
  type Finding,
  type Incomplete,
  type Note,
  type Reporter,
  type View,
} from "redact-audit/plugin";
import { buildPdf, conformanceCases, loadPlugin, type TextOptions, testDetector } from "redact-audit/testing";

const colour: Colour = [0, 0, 0];
const style: TextOptions = { colour, font: "Courier", size: 10 };
const pdf: Uint8Array = buildPdf((page) => page.box(page.text("Ada", style).find("Ada"), { colour }));
export const view: View = { bbox: [0, 0, 1, 1], scale: 1, grey: true };

const config: Config = defineConfig({ extends: "strict", allow: [{ detector: "pii", reason: "Invented." }] });
const options: AuditOptions = { config, detectors: ["solid-box"], reveal: true, baseline: false, jobs: 1 };
const report: Report = await audit([pdf, "a.pdf"], options);
export const status: "clean" | "leak" | "incomplete" = report.files[0].status;
export const covered: string = (await inspect(pdf))[1][0].text;

const fixed: FixReport = await fix(pdf, { config: false, patterns: ["Ada"], rasterize: true });
export const copy: Uint8Array | undefined =
  fixed.files[0].status === "mended" ? fixed.files[0].bytes : undefined;

const opened = await openDocument(pdf, { backend: "pdfjs", reveal: true });
export const page: ExtractedPage = await opened.page(1, { level: "glyphs", layout: true });
export const matches: SearchMatch[] = (await opened.search(/ada/i, { wholeWords: true })).matches;
export const errors: Error[] = [new UsageError("Wrong."), new UnreadableError("Locked.")];

// The entries share their types.
const plugin = await loadPlugin("./plugin.ts");
const detector: Detector = plugin.detectors[0];
const backend: Backend = plugin.backends[0];
export const result: FileResult = report.files[0];
await testDetector(detector, { leaks: [{ pdf, findings: [{ page: 1 }] }], backends: ["mupdf", backend] });
export const problemsOf = (document: Awaited<ReturnType<Backend["open"]>>): string[] => document.problems;
for (const { run } of conformanceCases) await run(backend);

export const reader = defineDetector({
  meta: { id: "reader", description: "Reads.", severity: "info", needs: ["render", "objects"] },
  create: (context) => ({
    async page(page) {
      const colours: (Colour | undefined)[] = [
        page.glyph(0).colour,
        (await page.concealed())[0].cover?.colour,
      ];
      context.report({ message: `${colours.length} colours.`, severity: "info", confidence: 1 });
    },
    async document(document) {
      await context.auditEmbedded(pdf, `${(await document.attachments()).length} attachments`);
    },
  }),
});

// A reporter's own tests build results and a context by hand.
const finding: Finding = { detector: "pii", severity: "error", message: "Found.", fingerprint: "0" };
const incomplete: Incomplete = { reason: "Locked." };
export const byHand: FileResult = {
  path: "a.pdf",
  status: "leak",
  pages: 1,
  findings: [finding],
  incomplete: [incomplete],
  notes: [] as Note[],
};
export const reporter: Reporter = ({ summary }, context) => `${summary.clean} ${context.colour === true}`;
