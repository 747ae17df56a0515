import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, it, vi } from "vitest";
import { CLEAN, filing, probe, runJson, scratch, startAudit } from "../command.fixture.ts";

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
  ])("makes a file past %s incomplete, and goes on", async (limit, value) => {
    const cwd = scratch({ ".redactrc": `limits: { ${limit}: ${value} }`, "a.pdf": THREE, "b.pdf": CLEAN });
    const { code, files } = await runJson(cwd, ["a.pdf", "b.pdf"]);
    expect(files).toMatchObject([
      { incomplete: [{ reason: expect.stringContaining(`limits.${limit}`) }] },
      { status: "clean" },
    ]);
    expect(code).toBe(3);
  });

  it.each([
    ["fileSeconds: 8", "for (;;);"],
    ["workerMegabytes: 400", "for (const kept = []; ; ) kept.push(new Array(1e5).fill(1.5));"],
  ])("keeps the findings made before %s", async (limit, body) => {
    const cwd = corpus(`if (page.number === 2) { ${body} }`, `limits: { ${limit} }`);
    const { files } = await runJson(cwd, ["a.pdf", "b.pdf", "--jobs", "1"]);
    expect(leakingPages(files[0])[0]).toBe(1);
    expect(files[0].incomplete).toEqual([
      { page: 2, reason: expect.stringContaining(`limits.${limit.split(":")[0]}`) },
    ]);
    expect(files[1].status).toBe("clean");
  });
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
      [{ page: 2, reason: expect.stringContaining("killed") }],
      [],
    ]);
  });

  it.each([
    [true, 2],
    [false, 1],
  ])("shares a long file when stateless is %s", async (stateless, workers) => {
    // With a second worker due, the first stays slow until that one has come.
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
