import axe from "axe-core";
import { type Browser, chromium } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { cleanups } from "./cleanups.fixture.ts";
import { outsideProgram } from "./programs.fixture.ts";

export const CHROMIUM = outsideProgram("chromium", "chromium-browser", "google-chrome");

let browser: Promise<Browser> | undefined;

function launch() {
  cleanups.push(async () => {
    await (await browser)?.close();
    browser = undefined;
  });
  // With no graphics card, Chromium would emulate one.
  return chromium.launch({ executablePath: CHROMIUM, args: ["--disable-gpu"] });
}

/** Opens `url`. The test fails if the page throws, breaks its own policy, or asks for anything from elsewhere. */
export async function visit(url, options) {
  browser ??= launch();
  const page = await (await browser).newPage(options);
  // Each wait is for a state, so a busy machine only takes longer.
  page.setDefaultTimeout(120_000);
  const home = url.startsWith("file:") ? url : `${new URL(url).origin}/`;
  const problems = [];
  page.on("request", (request) => request.url().startsWith(home) || problems.push(request.url()));
  page.on("pageerror", (error) => problems.push(error.message));
  page.on(
    "console",
    (message) => /Content Security Policy/.test(message.text()) && problems.push(message.text()),
  );
  onTestFinished(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });
  await page.goto(url);
  return page;
}

/** What axe finds, as each rule's name and the elements that break it. */
export async function violationsOn(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(", ")}`);
}

export const scrollsSideways = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth > innerWidth);
