import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:https";
import path from "node:path";
import {
  CLEAN,
  filing,
  LEAK,
  probe,
  runCommand,
  SECRET,
  scratch,
} from "@redact-audit/testing/command.fixture";
import { lockedPdf } from "@redact-audit/testing/conformance/locked-pdf";
import { outsideProgram } from "@redact-audit/testing/programs.fixture";
import { describe, expect, it, onTestFinished } from "vitest";
import { freePort } from "../../../../scripts/bench/redis-server.js";
import { hasRedis, startQueue, verdictsOf } from "./queue.fixture.ts";

const openssl = outsideProgram("openssl");

const CONFIG = {
  ".redactrc": `
    plugins: [./acme.ts]
    terms: [./sealed.txt]
    overrides: [{ files: [docs/lax/**], detectors: { solid-box: warning } }]`,
  "acme.ts": probe('context.report({ message: "Seen.", bbox: [0, 0, 9, 9] });'),
  "sealed.txt": "Thessaly Okonkwo",
};

it("says that Redis cannot be reached, without its password, and exits 2", async () => {
  const cwd = scratch({ "a.pdf": CLEAN });
  const place = `127.0.0.1:${await freePort()}`;
  const runs = ["a.pdf", "worker"].map((first) =>
    runCommand(cwd, [first, "--queue", `redis://:hunter2@${place}`]),
  );
  for (const run of await Promise.all(runs)) {
    expect(run).toEqual({
      code: 2,
      stdout: "",
      stderr: `audit: Redis cannot be reached at redis://${place}: nothing is listening there. Start it, or correct --queue.\n`,
    });
  }
});

describe.skipIf(!hasRedis)("a run on a queue", () => {
  it("reports as a local run does, keeps secrets out of Redis, and leaves only what expires", async () => {
    const queue = await startQueue();
    const cwd = scratch({
      ...CONFIG,
      "docs/broken.pdf": "not a PDF",
      "docs/clean.pdf": CLEAN,
      "docs/lax/leak.pdf": LEAK,
      "docs/leak.pdf": LEAK,
      "docs/locked.pdf": lockedPdf("Nothing much", "hunter2", "owner"),
      "docs/named.pdf": filing({ pages: 2, line: "Ask Thessaly Okonkwo." }),
      "docs/notes.txt": "",
    });
    const env = { REDACT_AUDIT_PASSWORD: "hunter2" };
    const worker = queue.worker(scratch(CONFIG), [], { env });
    const both = async (args, options) => {
      const local = await runCommand(cwd, ["--format", "json", ...args], options);
      const queued = await queue.submit(cwd, args, options).done;
      expect([queued.code, queued.stdout]).toEqual([local.code, local.stdout]);
      return queued;
    };

    const masked = await both(["docs", "-"], { env, input: LEAK });
    expect(Object.values(verdictsOf(masked)).slice(1)).toEqual([
      "clean",
      "clean",
      "leak",
      "clean",
      "leak",
      "leak",
    ]);
    expect(masked.stderr).toMatch(/Run \w+: 7 files done/);
    await worker.said(/Left run \w+ after 6 files/);
    expect(queue.everWritten()).toContain("solid-box");
    expect(queue.everWritten()).not.toMatch(/Marisol|Thessaly|hunter2|%PDF/);

    const revealed = await both(["docs", "--reveal", "--pages", "1", "--detector", "solid-box"]);
    expect(revealed.stdout).toContain(SECRET);
    worker.child.kill("SIGTERM");
    expect((await worker.done).code).toBe(0);
    const [, id] = /Run (\w+)/.exec(masked.stderr);
    expect(await queue.lastingKeys()).toEqual({ [`redact-audit:run:${id}`]: expect.closeTo(86_400, -3) });
  });

  it("is refused by a worker with another config, and left to one with the same", async () => {
    const queue = await startQueue();
    const cwd = scratch({ "a.pdf": LEAK });
    const lax = queue.worker(scratch({ ".redactrc": "detectors: { solid-box: off }" }));
    await lax.said(/is ready/);
    const refused = await queue.submit(cwd, ["a.pdf", "--wait", "5"]).done;
    expect(refused).toMatchObject({ code: 2, stdout: "" });
    expect(refused.stderr).toMatch(/refuses this run: its config[\s\S]*Every worker refuses/);

    queue.worker(cwd);
    expect(verdictsOf(await queue.submit(cwd, ["a.pdf"]).done)).toEqual({ "a.pdf": "leak" });
  });

  it("leaves incomplete a file that is not what was submitted", async () => {
    const queue = await startQueue();
    const cwd = scratch({ "gone.pdf": CLEAN, "same.pdf": CLEAN, "swapped.pdf": LEAK });
    const submitter = queue.submit(cwd, ["."]);
    await queue.untilWaiting(3);
    rmSync(path.join(cwd, "gone.pdf"));
    writeFileSync(path.join(cwd, "swapped.pdf"), CLEAN);
    queue.worker(cwd);
    const run = await submitter.done;
    expect(run.code).toBe(3);
    expect(verdictsOf(run)).toEqual({
      "gone.pdf": expect.stringContaining("must see the file at the submitter's path"),
      "same.pdf": "clean",
      "swapped.pdf": expect.stringContaining("hash has changed"),
    });
  });

  it.skipIf(!openssl)("has workers download URLs, and keeps their credentials out of Redis", async () => {
    const queue = await startQueue();
    const cwd = scratch();
    const request =
      "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key -out cert -subj /CN=test -addext subjectAltName=IP:127.0.0.1";
    execFileSync(openssl, request.split(" "), { cwd, stdio: "ignore" });
    const [key, cert] = ["key", "cert"].map((name) => readFileSync(path.join(cwd, name)));
    const server = createServer({ key, cert }, ({ url }, response) =>
      response.end(url.endsWith("=hunter2") ? LEAK : CLEAN),
    );
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void server.close().closeAllConnections());
    const site = `https://127.0.0.1:${server.address().port}`;
    const env = { REDACT_AUDIT_QUEUE_KEY: "shared" };
    // Only the worker trusts the server, which shows who downloads.
    queue.worker(cwd, [], { env: { ...env, NODE_EXTRA_CA_CERTS: path.join(cwd, "cert") } });
    const verdicts = async (env) =>
      Object.values(
        verdictsOf(await queue.submit(cwd, [`${site}/a.pdf`, `${site}/b.pdf?token=hunter2`], { env }).done),
      );

    expect(await verdicts(env)).toEqual(["clean", "leak"]);
    expect(await verdicts({})).toEqual(["clean", expect.stringContaining("SELF_SIGNED")]);
    expect(await verdicts({ REDACT_AUDIT_QUEUE_KEY: "other" })).toEqual([
      "clean",
      expect.stringContaining("cannot decrypt"),
    ]);
    expect(queue.everWritten()).toContain("a.pdf");
    expect(queue.everWritten()).not.toContain("hunter2");
  });
});
