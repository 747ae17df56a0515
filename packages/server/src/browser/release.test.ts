import { createHash } from "node:crypto";
import path from "node:path";
import { CHROMIUM, scrollsSideways, violationsOn, visit } from "@redact-audit/testing/chromium.fixture";
import {
  CLEAN,
  filing,
  LEAK,
  runCommand,
  runJson,
  SECRET,
  scratch,
} from "@redact-audit/testing/command.fixture";
import { lockedPdf } from "@redact-audit/testing/conformance/locked-pdf";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, onTestFinished, test } from "vitest";
import { docx, paragraph, run, zipOf } from "../../../backends/src/office/office.fixture.js";
import { BROKEN, REDACTED, REMOVED, serve, sharedServer, start } from "../server.fixture.ts";
import {
  button,
  checked,
  choose,
  download,
  drawn,
  errorsIn,
  LAPTOP,
  PHONE,
  payloadsOf,
  rowOf,
  SIGNED,
  saved,
  scanned,
  tabTo,
  textsOf,
} from "./app.fixture.ts";

const url = await sharedServer();

const MEMO = docx(paragraph(run("The witness is "), run(SECRET, '<w:highlight w:val="black"/>')));
const NAMES = "tbody .name";
const COUNTS = ".verdict-counts button";

async function release(files, options = LAPTOP) {
  const page = await visit(url, options);
  await choose(page, files);
  await checked(page);
  return page;
}

describe.skipIf(!CHROMIUM)("a release in Chromium", () => {
  test.each([LAPTOP, PHONE])(
    "counts, sorts and filters the four verdicts at $viewport.width pixels",
    async (options) => {
      const page = await visit(url, options);
      expect(await violationsOn(page)).toEqual([]);
      await choose(page, {
        "a.pdf": CLEAN,
        "<b>.pdf": REDACTED,
        "c.pdf": BROKEN,
        "d.pdf": LEAK,
        "é.pdf": CLEAN,
      });
      await checked(page);
      await textsOf(page, "h1").toEqual(["Do not release 1 of these 5 files"]);
      await textsOf(page, ".lead").toEqual([
        expect.stringContaining(
          "“Download all fixed copies” fixes it. Also hold back the file that was not fully checked.",
        ),
      ]);
      await textsOf(page, COUNTS).toEqual([
        "1 Do not release",
        "1 Not fully checked",
        "1 Needs review",
        "2 No leak found",
      ]);
      await textsOf(page, NAMES).toEqual(["d.pdf", "c.pdf", "<b>.pdf", "a.pdf", "é.pdf"]);
      expect(await rowOf(page, "d.pdf").locator(".why").textContent()).toBe(
        "Text is still present under a black box.",
      );
      await button(page, "File").click();
      await textsOf(page, NAMES).toEqual(["<b>.pdf", "a.pdf", "c.pdf", "d.pdf", "é.pdf"]);
      await button(page, "2 No leak found").click();
      await textsOf(page, NAMES).toEqual(["a.pdf", "é.pdf"]);
      await page.getByRole("searchbox").fill("E\u0301");
      await textsOf(page, NAMES).toEqual(["é.pdf"]);
      expect(await violationsOn(page)).toEqual([]);
      expect(await scrollsSideways(page)).toBe(false);
    },
  );

  test("a dropped folder is read with its subfolders and ZIPs, and what is left out is named", async () => {
    const folder = scratch({
      "box/a.pdf": LEAK,
      "box/.DS_Store": "x",
      "box/in/a.pdf": CLEAN,
      "box/more.zip": zipOf({ "b.pdf": LEAK, "in/c.bin": new Uint8Array([0, 1, 2]) }),
      "box/torn.zip": zipOf({ "d.pdf": LEAK }).slice(0, 200),
    });
    const page = await visit(url);
    const session = await page.context().newCDPSession(page);
    const data = { items: [], files: [path.join(folder, "box")], dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"])
      await session.send("Input.dispatchDragEvent", { type, x: 300, y: 300, data });
    await checked(page);
    await textsOf(page, NAMES).toEqual([
      "box/a.pdf",
      "box/more.zip/b.pdf",
      "box/more.zip/in/c.bin",
      "box/torn.zip",
      "box/in/a.pdf",
    ]);
    await textsOf(page, COUNTS).toEqual([
      "2 Do not release",
      "2 Not fully checked",
      "0 Needs review",
      "1 No leak found",
    ]);
    await textsOf(page, ".left-out p").toEqual([
      expect.stringContaining("Unpacked box/more.zip."),
      "Left out 1 system file, not checked: box/.DS_Store.",
    ]);
  });

  test("each file keeps the outcome of its fix, and the ZIP says what is missing", async () => {
    const locked = lockedPdf("Nothing much", "hunter2", "owner");
    const page = await release({
      "a.pdf": SIGNED,
      "b.pdf": SIGNED,
      "c.pdf": LEAK,
      "d.docx": MEMO,
      "e.pdf": locked,
      "f.pdf": CLEAN,
    });
    await saved(page, async () => {
      for (const name of ["a.pdf", "b.pdf", "c.pdf"]) {
        await button(page, name).click();
        await button(page, "Download fixed copy").click();
        await button(page, "All files").click();
      }
    });
    const failed = expect.stringMatching(/^Could not be fixed\. The file is signed/);
    await button(page, "File").click();
    await textsOf(page, "td.state").toEqual([
      failed,
      failed,
      "FixedDownload copy",
      "Cannot be fixed here.See what to do",
      "Enter the password",
      "",
    ]);
    expect(await violationsOn(page)).toEqual([]);
    expect((await download(page, "Fix it without its signature", rowOf(page, "b.pdf"))).name).toBe(
      "b.fixed.pdf",
    );

    const entries = unzipSync((await download(page, "Download all fixed copies")).bytes);
    expect(Object.keys(entries)).toEqual(["WHAT IS MISSING.txt", "b.fixed.pdf", "c.fixed.pdf"]);
    expect(await errorsIn(entries["c.fixed.pdf"])).toEqual([]);
    expect(strFromU8(entries["WHAT IS MISSING.txt"])).toMatch(
      /2 of the 6 files.*could not be fixed.*a\.pdf\s+The file is signed.*d\.docx\s+In Word.*not fully checked.*e\.pdf\s+The file is locked.*no leak found.*f\.pdf/s,
    );
    await textsOf(page, ".notice").toEqual([
      expect.stringContaining("3 files could not be fixed or fully checked"),
    ]);
  });

  test("by keyboard alone, a clerk fixes a release and downloads its report, log and certificate", async () => {
    const page = await visit(url, LAPTOP);
    const press = async (name) => {
      await tabTo(page, name);
      return saved(page, () => page.keyboard.press("Enter"));
    };
    const chooser = page.waitForEvent("filechooser");
    await tabTo(page, "Choose files");
    await page.keyboard.press("Enter");
    const folder = scratch({ "a.pdf": LEAK, "b.pdf": CLEAN });
    await (await chooser).setFiles(["a.pdf", "b.pdf"].map((name) => path.join(folder, name)));
    await checked(page);
    const copy = unzipSync((await press("Download all fixed copies")).bytes)["a.fixed.pdf"];
    const [report, log, certificate] = [
      await press("Report"),
      await press("Redaction log"),
      await press("Certificate"),
    ];
    expect([report.name, log.name, certificate.name]).toEqual([
      "report.html",
      "redaction-log.csv",
      "certificate.html",
    ]);
    expect(String(report.bytes)).toMatch(/a\.pdf.*data:image\/png/s);
    expect(String(report.bytes)).toContain("b.pdf");
    expect(String(log.bytes).trim().split("\n").slice(1)).toEqual([
      expect.stringContaining("a.fixed.pdf,1,"),
    ]);
    for (const bytes of [copy, CLEAN])
      expect(String(certificate.bytes)).toContain(createHash("sha256").update(bytes).digest("hex"));
    expect(`${report.bytes}${log.bytes}${certificate.bytes}`).not.toContain(SECRET);
  });

  test("the options for fixed copies apply to files with no leak, and put earlier copies out of date", async () => {
    const page = await release({ "a.pdf": LEAK, "gap.pdf": REDACTED, "plain.pdf": CLEAN });
    const copiesWith = async (label) => {
      await button(page, /^Options for fixed copies/).click();
      await page.getByLabel(label).check();
      expect(await violationsOn(page)).toEqual([]);
      await button(page, "Done").click();
      await textsOf(page, "td .fixed").toEqual([]);
      return unzipSync((await download(page, "Download all fixed copies")).bytes);
    };
    const rounded = await copiesWith("Disguise the width of each gap");
    expect(Object.keys(rounded).slice(1)).toEqual(["a.fixed.pdf", "gap.fixed.pdf"]);
    const { files } = await runJson(scratch({ "a.pdf": rounded["gap.fixed.pdf"] }), ["a.pdf"]);
    expect(files[0]).toMatchObject({ findings: [], redactionLog: [{ page: 1 }] });
    const sanitized = await copiesWith("Remove metadata");
    expect(strFromU8(sanitized["WHAT IS MISSING.txt"])).toMatch(/3 of the 3 files.*plain\.pdf\s+Sanitizing/s);
  });

  test("the report knows an office file's hidden words, and has no id, flag or config advice", async () => {
    const page = await visit(url);
    await page.setInputFiles("#pick-originals", payloadsOf({ "a.pdf": LEAK }));
    await page.getByText("1 original added.").waitFor();
    await choose(page, {
      "a.pdf": LEAK,
      "b.docx": MEMO,
      "c.pdf": lockedPdf("Nothing much", "hunter2", "owner"),
      "d.pdf": buildPdf((sheet) => sheet.text("Her Social Security number is 536-90-4399.")),
    });
    await checked(page);
    const { bytes } = await download(page, "Report");
    const said = /<main.*<\/main>/s.exec(String(bytes))[0].replace(/<[^>]*>/g, "");
    expect(said).toMatch(
      /1 more file could not be fully checked.*Missed redaction: No original[^(]*\([^)]*d\.pdf/s,
    );
    expect(said).not.toMatch(/not read again|missed-redaction|--|\ballow\b|field "|baseline/);
  });

  test("a preset and names are chosen without a config, and the names are not remembered", async () => {
    const page = await visit(url);
    await page.getByLabel("Names that must not appear").fill("Ivo Quill");
    await choose(page, {
      "a.pdf": filing({ line: "Ask Ivo Quill." }),
      "b.pdf": filing({ line: "Date of birth: 04/17/1982" }),
    });
    await checked(page);
    await textsOf(page, "td.verdict").toEqual(["Do not release", "No leak found"]);
    await button(page, "Change the checks").click();
    await page.getByLabel("Kind of release").selectOption("US court filing");
    expect(await violationsOn(page)).toEqual([]);
    await button(page, "Apply and check again").click();
    await textsOf(page, "td.verdict").toEqual(["Do not release", "Do not release"]);
    expect(await page.evaluate(() => JSON.stringify(localStorage))).toMatch(/^(?!.*Quill).*us-court/);
  });

  test("originals are paired by content, show a missed name in another file, and outlast a restart", async () => {
    const original = buildPdf((page) => {
      page.text(`The ledgers were kept by ${REMOVED}, who gave them up when asked.`, { y: 100 });
      page.text("Nothing in the later letters suggests that any page is missing.");
    });
    const first = await start();
    const page = await visit(first.url);
    await page.setInputFiles("#pick-originals", payloadsOf({ "ledgers.pdf": original, "stray.pdf": BROKEN }));
    await page.getByText("2 originals added.").waitFor();
    await choose(page, { "0001.pdf": REDACTED, "0002.pdf": filing({ line: `Please thank ${REMOVED}.` }) });
    await checked(page);
    await textsOf(page, "tr:has(.leak) .name").toEqual(["0002.pdf"]);
    await textsOf(page, ".unused-originals").toEqual([
      expect.stringMatching(/^1 original was not used: stray\.pdf\./),
    ]);

    await first.close();
    onTestFinished((await start({ port: Number(new URL(first.url).port) })).close);
    await button(page, "Download fixed copy").click();
    await textsOf(page, ".notice").toEqual([expect.stringContaining("The server was restarted")]);
    const copy = await download(page, "Download fixed copy");
    const { stdout } = await runCommand(scratch({ "a.pdf": copy.bytes }), ["extract", "a.pdf"]);
    expect(stdout).toMatch(/^(?!.*Brightwater).*Please thank/s);
  });

  test("scans are read unless the clerk says not to, with no flag or id in what the page says", async () => {
    const scan = await scanned("Her Social Security number is 536-90-4399.");
    const page = await release({ "scan.pdf": scan, "b.pdf": lockedPdf("Nothing much", "hunter2", "owner") });
    await button(page, "scan.pdf").click();
    await textsOf(page, ".finding .message").toEqual([expect.stringContaining("Social Security number")]);
    const said = [await page.innerText("main")];
    await button(page, "All files").click();
    await button(page, "Change the checks").click();
    await page.getByLabel("Read the text in scans").uncheck();
    await button(page, "Apply and check again").click();
    await textsOf(page, "td.verdict").toEqual(["Not fully checked", "Needs review"]);
    said.push(await page.innerText("main"));
    await button(page, "scan.pdf").click();
    await textsOf(page, ".list .callout").toEqual([
      "Needs review, page 1. Pages with no text were not searched for identifiers.",
    ]);
    said.push(await page.innerText("main"));
    expect(said.join()).not.toMatch(/--|`|\bpii\b|known-terms|config|\ballow\b|field "/);
  });

  test("a long check shows its progress, and once stopped is not called clean", async () => {
    const page = await visit(url);
    await choose(page, {
      "a.pdf": CLEAN,
      "long.pdf": await scanned("Nothing more is said of the van.", 300),
    });
    await page.getByText(/^[1-9]\d* of 300 pages done/).waitFor();
    await rowOf(page, "a.pdf").getByText("No leak found").waitFor();
    await Promise.all([page.waitForEvent("requestfailed"), button(page, "Stop").click()]);
    await textsOf(page, "td.verdict").toEqual(["Not fully checked", "No leak found"]);
    expect(String((await download(page, "Certificate")).bytes)).toContain("The check was stopped");
    // The request is never answered, so the check cannot finish before the assertion.
    await page.route("**/audit", () => {});
    await button(page, "Resume").click();
    await textsOf(page, "td.verdict").toEqual(["No leak found", "Checking…"]);
  });

  test("a double click saves one copy and removes one file", async () => {
    const page = await release({ "a.pdf": LEAK, "b.pdf": CLEAN, "c.pdf": CLEAN, "d.pdf": CLEAN });
    const names = [];
    page.on("download", (file) => names.push(file.suggestedFilename()));
    await saved(page, () => button(page, "Download fixed copy").dblclick());
    await saved(page, () => button(page, "Download copy").dblclick());
    await button(page, "Remove b.pdf from the list").dblclick();
    await download(page, "Redaction log");
    expect(names).toEqual(["a.fixed.pdf", "a.fixed.pdf", "redaction-log.csv"]);
    await textsOf(page, NAMES).toEqual(["a.pdf", "c.pdf", "d.pdf"]);
  });

  test("an outage is shown for as long as it lasts, and the check then carries on", async () => {
    const first = await start();
    const page = await visit(first.url);
    await first.close();
    await choose(page, { "a.pdf": LEAK });
    await textsOf(page, ".alerts b").toEqual(["The server cannot be reached."]);
    onTestFinished((await start({ port: Number(new URL(first.url).port) })).close);
    await drawn(page);
    await textsOf(page, ".alerts b").toEqual([]);
  });

  test("a file that is too large says so, and is not sent", async () => {
    const page = await visit(await serve({ maxUploadMegabytes: 0.01 }));
    await choose(page, { "a.pdf": Buffer.alloc(20_000) });
    await textsOf(page, ".not-yet p").toEqual(["The file is over this server's limit of 0.01 MB."]);
  });

  test("it asks for the token when a file is added, until it is right", async () => {
    const page = await visit(await serve({ token: "open-sesame" }));
    await choose(page, { "a.pdf": CLEAN, "b.pdf": CLEAN });
    for (const [title, token] of [
      ["This server needs an access token", "open"],
      ["That token is incorrect", "open-sesame"],
    ]) {
      await page.getByRole("dialog", { name: title }).getByRole("textbox").fill(token);
      await page.keyboard.press("Enter");
    }
    await textsOf(page, "h1").toEqual(["No leak found in these 2 files"]);
  });
});
