// Playwright drives only its own build of Firefox, so this speaks WebDriver BiDi to the system's.
import { spawn } from "node:child_process";
import { on, once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { CLEAN, LEAK, SECRET, scratch } from "@redact-audit/testing/command.fixture";
import { outsideProgram } from "@redact-audit/testing/programs.fixture";
import { unzipSync } from "fflate";
import { expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { zipOf } from "../../../backends/src/office/office.fixture.js";
import { serve } from "../server.fixture.ts";
import { errorsIn } from "./app.fixture.ts";

const FIREFOX = outsideProgram("firefox-esr", "firefox");
const PATIENT = { timeout: 90_000, interval: 200 };

/** Starts Firefox, and returns a function that sends it a command. */
async function startFirefox(downloads) {
  const preferences = {
    "browser.download.folderList": 2,
    "browser.download.dir": downloads,
    "browser.download.alwaysOpenPanel": false,
    // With no DNS and no proxy, Firefox cannot contact its own services.
    "network.dns.disabled": true,
    "network.proxy.type": 0,
  };
  const lines = Object.entries(preferences).map((pair) => `user_pref(${JSON.stringify(pair).slice(1, -1)});`);
  const profile = scratch({ "user.js": lines.join("\n") });
  const args = ["--headless", "--no-remote", "--profile", profile, "--remote-debugging-port", "0"];
  const firefox = spawn(FIREFOX, args, {
    env: { ...process.env, HOME: profile },
    stdio: ["ignore", "ignore", "pipe"],
  });
  const exited = once(firefox, "exit");
  onTestFinished(() => firefox.kill() && exited);
  let printed = "";
  firefox.stderr.on("data", (text) => {
    printed += text;
  });
  await expect.poll(() => printed, PATIENT).toMatch(/ws:\/\/\S+\n/);
  const socket = new WebSocket(`${/ws:\/\/\S+/.exec(printed)[0]}/session`);
  await once(socket, "open");
  let id = 0;
  return async (method, params) => {
    const messages = on(socket, "message");
    socket.send(JSON.stringify({ id: ++id, method, params }));
    for await (const [data] of messages) {
      const reply = JSON.parse(data);
      if (reply.error) throw new Error(`${method}: ${reply.message}`);
      if (reply.id === id) return reply.result;
    }
  };
}

test.skipIf(!FIREFOX)(
  "in Firefox, a ZIP is checked, a leak is uncovered, and the fixed copies are saved",
  async () => {
    const folder = scratch({ "release.zip": zipOf({ "a.pdf": LEAK, "b.pdf": CLEAN }) });
    const send = await startFirefox(folder);
    await send("session.new", { capabilities: {} });
    const { context } = await send("browsingContext.create", { type: "tab" });
    const evaluate = async (expression) =>
      (
        await send("script.evaluate", {
          expression,
          target: { context },
          awaitPromise: false,
          userActivation: true,
        })
      ).result;
    const first = (selector) => `document.querySelector(${JSON.stringify(selector)})`;
    const textOf = (selector) =>
      expect.poll(async () => (await evaluate(`${first(selector)}?.textContent`)).value, PATIENT);
    const click = (selector) => evaluate(`${first(selector)}.click()`);

    await send("browsingContext.navigate", { context, url: await serve(), wait: "complete" });
    const element = await evaluate(first("#pick-files"));
    await send("input.setFiles", { context, element, files: [path.join(folder, "release.zip")] });
    await textOf("h1 ~ [role=status]").toBe("The checks are finished. Do not release 1 of these 2 files.");

    await click("tbody button");
    await textOf(".selected .actions button").toMatch(/^Show what is underneath/);
    const keys = ["keyDown", "keyUp"].map((type) => ({ type, value: "l" }));
    await send("input.performActions", {
      context,
      actions: [{ type: "key", id: "keyboard", actions: keys }],
    });
    await textOf(".recovered bdi").toBe(SECRET);
    await expect
      .poll(async () => (await evaluate(`${first(".page-image img")}?.naturalHeight`)).value, PATIENT)
      .toBe(2000);

    await click(".file-switcher button");
    await textOf(".downloads .primary").toBe("Download all fixed copies");
    await click(".downloads .primary");
    const zip = path.join(folder, "fixed-copies.zip");
    await expect.poll(() => existsSync(zip) && readFileSync(zip).length, PATIENT).toBeGreaterThan(0);
    expect(await errorsIn(unzipSync(readFileSync(zip))["release.zip/a.fixed.pdf"])).toEqual([]);
  },
);
