import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { CLEAN, filing, probe, runJson, scratch, startAudit } from "@redact-audit/testing/command.fixture";
import { describe, expect, it, vi } from "vitest";

const THREE = filing({ pages: 3, leaking: [1, 3] });
const corpus = (body, config = "", files = {}, meta = "") =>
  scratch({
    ".redactrc": `plugins: [./p.ts]\n${config}`,
    "p.ts": probe(body, { meta }),
    "a.pdf": THREE,
    "b.pdf": CLEAN,
    ...files,
  });
const leakingPages = (file) =>
  file.findings.filter((f) => f.detector === "solid-box").map(({ page }) => page);
const PATIENCE = { timeout: 60_000 };

describe("limits", () => {
  it.each([
    ["fileMegabytes", (CLEAN.length + 1) / 2 ** 20],
    ["pages", 2],
  ])("makes a file that exceeds %s incomplete, and goes on", async (limit, value) => {
    const cwd = scratch({ ".redactrc": `limits: { ${limit}: ${value} }`, "a.pdf": THREE, "b.pdf": CLEAN });
    const { code, files } = await runJson(cwd, ["a.pdf", "b.pdf"]);
    expect(files).toMatchObject([
      { incomplete: [{ reason: expect.stringContaining(`limits.${limit}`) }] },
      { status: "clean" },
    ]);
    expect(code).toBe(3);
  });

  it.each([
    ["fileSeconds: 8", "for (;;);", "limit-file-seconds"],
    [
      "workerMegabytes: 400",
      "for (const kept = []; ; ) kept.push(new Array(1e5).fill(1.5));",
      "detector-hung",
    ],
  ])("keeps the findings made before %s", async (limit, body, code) => {
    const cwd = corpus(`if (page.number === 2) { ${body} }`, `limits: { ${limit} }`);
    const { files } = await runJson(cwd, ["a.pdf", "b.pdf", "--jobs", "1"]);
    expect(leakingPages(files[0])[0]).toBe(1);
    expect(files[0].incomplete).toEqual([
      { page: 2, code, reason: expect.stringContaining(`limits.${limit.split(":")[0]}`) },
    ]);
    expect(files[1].status).toBe("clean");
  });
});

describe("a file that changes during its audit", () => {
  const auditWith = async (body) => {
    const args = ["b.pdf", "--jobs", "1", "--detector", "solid-box", "--detector", "acme/probe"];
    const { code, files } = await runJson(corpus(body), args);
    return [code, leakingPages(files[0]), files[0].incomplete.map((entry) => entry.code)];
  };

  it.each([
    ["replaced", 'if (fs.existsSync("a.pdf")) fs.renameSync("a.pdf", "b.pdf");', [1, [1, 3], []]],
    ["always growing", 'fs.appendFileSync("b.pdf", "\\n");', [3, [], ["file-changed"]]],
    ["deleted", 'fs.rmSync("b.pdf");', [3, [], ["read-failed"]]],
    ["only touched", 'fs.utimesSync("b.pdf", new Date(), new Date());', [0, [], []]],
  ])("%s", async (_name, body, expected) => expect(await auditWith(body)).toEqual(expected));
});

describe("workers", () => {
  const DIE = 'process.kill(process.pid, "SIGKILL");';

  it("audits a file again when its worker is killed", async () => {
    const cwd = corpus(
      `if (page.number === 2 && !fs.existsSync("died")) { fs.writeFileSync("died", ""); ${DIE} }`,
    );
    const { files } = await runJson(cwd, ["a.pdf", "b.pdf", "--jobs", "1"]);
    expect(existsSync(path.join(cwd, "died"))).toBe(true);
    expect(files.map((file) => [leakingPages(file), file.incomplete])).toEqual([
      [[1, 3], []],
      [[], []],
    ]);
  });

  it("gives up on a file that kills a second worker", async () => {
    const { files } = await runJson(corpus(`if (page.number === 2) ${DIE}`), [
      "a.pdf",
      "b.pdf",
      "--jobs",
      "1",
    ]);
    expect(leakingPages(files[0])).toEqual([1]);
    expect(files.map((file) => file.incomplete)).toEqual([
      [{ page: 2, code: "worker-killed", reason: expect.stringContaining("killed") }],
      [],
    ]);
  });

  it.each([
    [true, 2],
    [false, 1],
  ])("shares a long file when stateless is %s", async (stateless, workers) => {
    // If a second worker is expected, the first stays slow until it starts.
    const body = `fs.writeFileSync("pid-" + process.pid, "");
      const alone = fs.readdirSync(".").filter((name) => name.startsWith("pid-")).length < 2;
      if (alone) await new Promise((resolve) => setTimeout(resolve, ${stateless ? 400 : 30}));`;
    const cwd = corpus(
      body,
      "",
      { "a.pdf": filing({ pages: 60, leaking: [1, 30, 60] }) },
      `stateless: ${stateless}`,
    );
    const { files } = await runJson(cwd, [
      "a.pdf",
      "--jobs",
      "2",
      "--detector",
      "solid-box",
      "--detector",
      "acme/probe",
    ]);
    expect([leakingPages(files[0]), files[0].incomplete]).toEqual([[1, 30, 60], []]);
    expect(readdirSync(cwd).filter((name) => name.startsWith("pid-"))).toHaveLength(workers);
  });

  it("with --ocr, shares even four slow pages", async () => {
    // The first worker spends a long time on page 1, and does not finish page 2 until another has a page.
    const body = `fs.writeFileSync("pid-" + process.pid, "");
      const wait = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
      const alone = () => fs.readdirSync(".").filter((name) => name.startsWith("pid-")).length < 2;
      if (page.number === 1) await wait(1500);
      for (let tries = 0; page.number === 2 && alone() && tries < 300; tries++) await wait(100);`;
    const cwd = corpus(body, "", { "a.pdf": filing({ pages: 4, leaking: [1, 4] }) }, "stateless: true");
    const detectors = ["--detector", "solid-box", "--detector", "acme/probe"];
    const { files } = await runJson(cwd, ["a.pdf", "--ocr", "--jobs", "2", ...detectors]);
    expect([leakingPages(files[0]), files[0].incomplete]).toEqual([[1, 4], []]);
    expect(readdirSync(cwd).filter((name) => name.startsWith("pid-"))).toHaveLength(2);
  });

  it.skipIf(process.platform !== "linux").each(["SIGINT", "SIGKILL"])(
    "leaves no worker or report after %s",
    async (signal) => {
      const cwd = corpus('fs.writeFileSync("p", String(process.pid)); fs.renameSync("p", "pid"); for (;;);');
      const { child, done } = startAudit(cwd, ["a.pdf", "--output", "report.txt"]);
      const pid = await vi.waitFor(() => readFileSync(path.join(cwd, "pid"), "utf8"), PATIENCE);
      child.kill(signal);
      expect(await done).toMatchObject({ stdout: "", stderr: "" });
      const stateOf = () =>
        existsSync(`/proc/${pid}`) ? readFileSync(`/proc/${pid}/status`, "utf8") : "zombie";
      await vi.waitFor(() => expect(stateOf()).toContain("zombie"), PATIENCE);
      const unwanted = signal === "SIGINT" ? /report|tmp/ : /report/;
      expect(readdirSync(cwd).filter((name) => unwanted.test(name))).toEqual([]);
    },
  );
});
