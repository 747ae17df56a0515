import { fileResult } from "@redact-audit/runtime/run/file-result";
import { parse } from "csv-parse/sync";
import { describe, expect, it } from "vitest";
import { elementsOf, found, render, resultOf } from "./report.fixture.ts";

const HOST = { browserAssets: () => ({ script: "", style: "" }), pictures: {} };
const htmlOf = (files, context) => render("html", files, context, HOST);
const matchesOf = (text, pattern) => [...text.matchAll(pattern)].map(([, first]) => first);

const noted = (path, note) =>
  fileResult({ path, pages: 3 }, { findings: [], incomplete: [], notes: [note], allowed: 0 });
const SCAN = { detector: "pii", code: "page-not-searched", message: "Not searched.", pages: 2 };

const FILES = [
  noted("plain.pdf", SCAN),
  noted("scan.pdf", { ...SCAN, review: true, pageNumbers: [1, 3] }),
  noted("odd.pdf", { ...SCAN, message: "Not read.", review: true, locations: ["object 4"] }),
  resultOf("warned.pdf", [found({ severity: "warning" })]),
  resultOf("empty.pdf", [], [{ reason: "Empty." }]),
  resultOf("leak.pdf", [found()]),
];
const SUMMARY =
  "6 files: 1 error, 1 warning. Do not release: 1. Not fully checked: 1. Needs review: 3. No leak found: 1.";

describe("the four verdicts", () => {
  it.each(["text", "junit", "sarif", "github"])("add up in %s", async (format) => {
    expect(await render(format, FILES)).toContain(SUMMARY);
  });

  it("json counts the files that need review among the clean ones", async () => {
    const { files, summary } = JSON.parse(await render("json", FILES));
    expect(files.map(({ review }) => review)).toEqual([undefined, true, true, true, undefined, undefined]);
    expect(summary).toMatchObject({ files: 6, leak: 1, incomplete: 1, clean: 4, review: 3 });
  });

  it("text names the pages and places to review", async () => {
    expect(await render("text", FILES)).toContain(`scan.pdf  Needs review
  pages 1, 3  review  Not searched.

odd.pdf  Needs review
  file  review  Not read. (object 4)
`);
  });

  it("csv has a row for each place to review", async () => {
    const rows = parse(await render("csv", FILES), { columns: true });
    expect(rows.map((row) => [row.path, row.page + row.location, row.severity, row.verdict].join())).toEqual([
      "scan.pdf,1,review,Needs review",
      "scan.pdf,3,review,Needs review",
      "odd.pdf,object 4,review,Needs review",
      "warned.pdf,2,warning,Needs review",
      "empty.pdf,,incomplete,Not fully checked",
      "leak.pdf,2,error,Do not release",
    ]);
  });

  it("junit gives each case its verdict, and fails none for a review", async () => {
    const elements = elementsOf(await render("junit", FILES));
    expect(elements[0]).toMatchObject({ tests: "6", failures: "1", errors: "1" });
    expect(elements.filter(({ tag }) => tag === "system-out").slice(0, 2)).toMatchObject([
      { text: "No leak found." },
      { text: "Needs review.\nNeeds review, pages 1, 3: Not searched." },
    ]);
  });

  it("sarif gives each artifact its verdict, and a notification for each review", async () => {
    const [{ artifacts, invocations }] = JSON.parse(await render("sarif", FILES)).runs;
    expect(artifacts.map(({ location, properties }) => `${location.uri} ${properties.verdict}`)).toEqual([
      "scan.pdf Needs review",
      "odd.pdf Needs review",
      "warned.pdf Needs review",
      "empty.pdf Not fully checked",
      "leak.pdf Do not release",
    ]);
    expect(invocations[0].toolConfigurationNotifications[0]).toMatchObject({
      level: "warning",
      message: { text: "scan.pdf: Needs review, pages 1, 3: Not searched." },
    });
  });

  it("github annotates a file that needs review, and lists it in the job summary", async () => {
    const pages = [];
    const log = await render("github", FILES, {}, { appendJobSummary: (page) => pages.push(page) });
    expect(log).toContain("::warning file=odd.pdf,line=1,title=review::Needs review, object 4: Not read.");
    expect(pages[0]).toContain("| scan.pdf | Needs review | pages 1, 3 | review | pii | Not searched. |");
  });

  it("html has no green badge or headline beside something to review", async () => {
    expect(matchesOf(await htmlOf(FILES), /<\/span> <b>(\d+)/g)).toEqual(["1", "1", "3", "1"]);
    const report = await htmlOf(FILES.slice(0, 4));
    expect(report).toContain("<h1>3 of 4 files need review</h1>");
    expect(report).toContain("<b>Needs review, pages 1, 3.</b> Not searched.");
    expect(new Set(matchesOf(report, /class="badge (\w+)"/g))).toEqual(new Set(["review"]));
  });
});

describe("triage", () => {
  const leaking = (path, errors, failedRedactions) => ({
    ...resultOf(path, Array(errors).fill(found())),
    failedRedactions,
  });
  const files = [
    ...FILES.slice(3, 5),
    leaking("iban.pdf", 1),
    leaking("numbers.pdf", 30),
    leaking("filing.pdf", 25, 25),
    leaking("card.pdf", 1),
    { ...resultOf("applied.pdf"), redactions: 4 },
    { ...resultOf("never.pdf"), redactions: 0 },
    { ...resultOf("accepted.pdf"), redactions: 1, failedRedactions: 1, baselined: 1 },
  ];
  const ORDER = ["filing", "numbers", "iban", "card", "empty", "warned"];

  it("text leads with the files from which the most can be recovered, and json keeps its order", async () => {
    const report = await render("text", files);
    expect(matchesOf(report, /^(\w+)\.pdf/gm)).toEqual(ORDER);
    expect(report).toContain(`1 file with redactions and no leak found: applied.pdf (4)
1 file with no redactions and no leak found: never.pdf
Files with the most leaks: filing.pdf, numbers.pdf, iban.pdf
`);
    expect(JSON.parse(await render("json", files)).files).toEqual(files);
  });

  it("html does too, and lists the redacted files apart from the rest", async () => {
    const report = await htmlOf(files);
    expect(matchesOf(report, /<h2><bdi>(\w+)/g)).toEqual(ORDER);
    expect(
      matchesOf(
        report.replace(/<span class="shown"><\/span><\/summary> <ul><li data-passed><bdi>/g, ": "),
        /<summary>(1 file with [^<]+)/g,
      ),
    ).toEqual([
      "1 file with redactions and no leak found: applied.pdf",
      "1 file with no redactions and no leak found: never.pdf",
      "1 file with no findings: accepted.pdf",
    ]);
  });

  it("html lists the worst file's findings, though it comes after the limit", async () => {
    const report = await htmlOf([leaking("a.pdf", 20_001), leaking("b.pdf", 1), leaking("c.pdf", 20_002)]);
    expect(matchesOf(report, /data-count="(\d+)"/g)).toEqual(["20002"]);
    expect(report.match(/Not listed/g)).toHaveLength(2);
  });

  it.each([
    ["html", /class="finding /g],
    ["github", /^::error/gm],
    ["junit", /\(error, solid-box\)/g],
  ])("%s shows many findings of one cause as one, and a few each on its own", async (format, item) => {
    const reportOf = (errors) => render(format, [leaking("a.pdf", errors)], {}, HOST);
    expect((await reportOf(3)).match(item)).toHaveLength(3);
    expect((await reportOf(12)).match(item)).toHaveLength(1);
    expect(await reportOf(12)).toContain("(12 places)");
  });
});
