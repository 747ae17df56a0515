import { once } from "node:events";
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import {
  CLEAN,
  filing,
  LEAK,
  probe,
  runCommand,
  SECRET,
  scratch,
  startAudit,
} from "@redact-audit/testing/command.fixture";
import { expect, onTestFinished, test, vi } from "vitest";
import { answerOf, BROKEN, post, serve } from "./server.fixture.ts";

const PATIENCE = { timeout: 60_000 };

/** A plugin that holds up any page that says WAIT, until the folder has a file `go`. It also prints the page. */
function waitingRoom() {
  const folder = scratch();
  const [plugin, entered, go] = ["wait.ts", "entered", "go"].map((name) => path.join(folder, name));
  const body = `console.log(page.text());
    if (!page.text().includes("WAIT")) return;
    fs.writeFileSync(${JSON.stringify(entered)}, "");
    while (!fs.existsSync(${JSON.stringify(go)}));`;
  writeFileSync(plugin, probe(body));
  return {
    folder,
    config: { plugins: [plugin] },
    file: filing({ leaking: [1], line: "WAIT" }),
    entered: () => vi.waitUntil(() => existsSync(entered), PATIENCE),
    release: () => writeFileSync(go, ""),
  };
}

test("200 uploads, 50 at a time, each get their own right answer", async () => {
  const url = await serve({ maxUploadMegabytes: 0.5 });
  const kinds = [
    [
      filing({ pages: 2, leaking: [2] }),
      { status: 200, files: [{ status: "leak", findings: [{ page: 2 }] }] },
    ],
    [CLEAN, { status: 200, files: [{ status: "clean", findings: [] }] }],
    [LEAK, { status: 200, files: [{ status: "leak", findings: [{ page: 1 }] }] }],
    [BROKEN, { status: 200, files: [{ status: "incomplete" }] }],
    [LEAK.subarray(0, 40), { status: 200, files: [{ status: "incomplete" }] }],
    [Buffer.from("No PDF at all."), { status: 200, files: [{ status: "incomplete" }] }],
    [Buffer.alloc(600_000), { status: 413, error: true }],
  ];
  const turns = Array(200).keys();
  let answered = 0;
  async function client() {
    for (const turn of turns) {
      const [file, expected] = kinds[turn % kinds.length];
      const answer = await answerOf(post(`${url}/api/v1/audit`, { file }, { name: `${turn}.pdf` }));
      expect(answer).toMatchObject(expected);
      if (answer.files) expect(answer.files[0].path).toBe(`${turn}.pdf`);
      answered++;
    }
  }
  await Promise.all(Array.from({ length: 50 }, client));
  expect(answered).toBe(200);
});

test("the config's limit on a file's size holds too, and a far larger upload still gets its answer", async () => {
  const url = await serve({ choices: { config: { limits: { fileMegabytes: 1 } } } });
  expect(await answerOf(post(`${url}/api/v1/audit`, { file: Buffer.alloc(30e6) }))).toEqual({
    status: 413,
    error: true,
    msg: "The file is over this server's limit of 1 MB.",
  });
});

test("a full queue says when to come back, and a client that leaves gives up its place and its worker", async () => {
  const room = waitingRoom();
  const url = `${await serve({ maxRequests: 1, jobs: 1, choices: { config: room.config } })}/api/v1/audit`;
  const leave = new AbortController();
  post(url, { file: room.file }, { signal: leave.signal }).catch(() => {});
  await room.entered();
  const refused = await post(url, { file: CLEAN });
  expect([refused.status, refused.headers.get("retry-after")]).toEqual([503, "2"]);
  leave.abort();
  await vi.waitUntil(async () => (await answerOf(post(url, { file: CLEAN }))).summary?.clean, PATIENCE);
});

test("a file that hangs its worker is incomplete, and the next is served", async () => {
  const room = waitingRoom();
  const config = { ...room.config, limits: { pageSeconds: 3 } };
  const url = `${await serve({ jobs: 1, choices: { config } })}/api/v1/audit`;
  expect((await answerOf(post(url, { file: CLEAN }))).summary.clean).toBe(1);
  const { files } = await answerOf(post(url, { file: room.file }));
  expect(files[0].incomplete[0].reason).toContain("pageSeconds");
  expect((await answerOf(post(url, { file: CLEAN }))).summary.clean).toBe(1);
});

test("SIGTERM lets a running audit finish, and nothing of it is logged or left on disk", async () => {
  const room = waitingRoom();
  writeFileSync(path.join(room.folder, ".redactrc"), JSON.stringify(room.config));
  const temporary = scratch();
  const { child, done } = startAudit(room.folder, ["serve", "--port", "0"], { env: { TMPDIR: temporary } });
  onTestFinished(() => void child.kill("SIGKILL"));
  const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(await once(child.stdout, "data"));
  const running = answerOf(
    post(`${url}/api/v1/audit`, { file: room.file, reveal: true }, { name: "sealed.pdf" }),
  );
  await room.entered();
  child.kill("SIGTERM");
  await vi.waitUntil(async () => (await fetch(`${url}/health`)).status === 503, PATIENCE);
  expect((await post(`${url}/api/v1/audit`, { file: CLEAN })).status).toBe(503);
  room.release();
  expect(await running).toMatchObject({
    status: 200,
    files: [{ findings: [{ text: SECRET }], incomplete: [] }],
  });
  const { code, stdout, stderr } = await done;
  expect(code).toBe(0);
  expect(stdout + stderr).not.toMatch(/sealed|witness/);
  expect(readdirSync(temporary)).toEqual([]);
});

test("a port that is taken, or is no port, exits 2", async () => {
  const { port } = new URL(await serve());
  expect(await runCommand(scratch(), ["serve", "--port", port])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("the port is in use"),
  });
  expect(await runCommand(scratch(), ["serve", "--port", "70000"])).toMatchObject({
    code: 2,
    stderr: "audit: --port must be from 0 to 65535.\n",
  });
});
