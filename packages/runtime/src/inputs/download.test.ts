import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:https";
import path from "node:path";
import { LEAK, runJson, scratch } from "@redact-audit/testing/command.fixture";
import { outsideProgram } from "@redact-audit/testing/programs.fixture";
import { expect, it, onTestFinished } from "vitest";

const openssl = outsideProgram("openssl");

const ROUTES = {
  "/leak.pdf": (response) => response.end(LEAK),
  "/moved.pdf": (response) => response.writeHead(302, { location: "/leak.pdf" }).end(),
  "/plain.pdf": (response, host) => response.writeHead(302, { location: `http://${host}/leak.pdf` }).end(),
  "/gone.pdf": (response) => response.writeHead(404).end(),
  "/large.pdf": (response) => response.write(Buffer.alloc(2 ** 21)),
  "/stalls.pdf": (response) => response.write("%PDF-"),
};

it.skipIf(!openssl)(
  "downloads over https within the limits, and keeps credentials out of the report",
  async () => {
    const cwd = scratch({ ".redactrc": "limits: { fileMegabytes: 1, pageSeconds: 3 }" });
    const request =
      "req -x509 -newkey rsa:2048 -nodes -keyout key -out cert -subj /CN=test -addext subjectAltName=IP:127.0.0.1";
    execFileSync(openssl, request.split(" "), { cwd, stdio: "ignore" });
    const [key, cert] = ["key", "cert"].map((name) => readFileSync(path.join(cwd, name)));
    const server = createServer({ key, cert }, ({ url, headers }, response) =>
      ROUTES[url.split("?")[0]](response, headers.host),
    );
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void server.close().closeAllConnections());
    const host = `127.0.0.1:${server.address().port}`;
    const urls = Object.keys(ROUTES).map((route) => `https://clerk:hunter2@${host}${route}?token=hunter2`);

    const report = await runJson(cwd, urls, { env: { NODE_EXTRA_CA_CERTS: path.join(cwd, "cert") } });
    expect(report.files[0].path).toBe(`https://${host}/leak.pdf`);
    expect(report.files.map((file) => file.incomplete[0]?.reason ?? file.status)).toEqual([
      "leak",
      "leak",
      ...["is not https", "404", "limits.fileMegabytes", "limits.pageSeconds"].map((words) =>
        expect.stringContaining(words),
      ),
    ]);
    expect(JSON.stringify(report)).not.toContain("hunter2");

    const untrusted = await runJson(cwd, [urls[0]]);
    expect(untrusted.files[0].incomplete[0].reason).toContain("SELF_SIGNED");
  },
);
