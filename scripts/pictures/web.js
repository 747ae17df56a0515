// Takes the pictures of the HTML report and of the server's page. It needs Chromium, and `npm run build` first.
import { execSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import sharp from "sharp";
import { withServer } from "../served.js";

const inProject = (name) => fileURLToPath(new URL(`../../${name}`, import.meta.url));
const executablePath = execSync("command -v chromium || command -v google-chrome", {
  encoding: "utf8",
}).trim();
const browser = await chromium.launch({ executablePath });

async function takePicture(name, viewport, arrange) {
  const page = await browser.newPage({ viewport, deviceScaleFactor: 1.5 });
  await arrange(page);
  await sharp(await page.screenshot({ animations: "disabled" }))
    .png({ colors: 128, dither: 0 })
    .toFile(inProject(`docs/pictures/${name}.png`));
}

await takePicture("report", { width: 1100, height: 900 }, (page) => {
  const args = [inProject("packages/cli/bin/audit.js"), "--format", "html"];
  const { stdout } = spawnSync(process.execPath, args, {
    cwd: inProject("examples/court"),
    encoding: "utf8",
  });
  return page.setContent(stdout);
});

await withServer([], async (url) => {
  async function addFiles(page) {
    await page.goto(url);
    const filings = ["motion", "declaration", "order"].map((name) => `court/filings/${name}.pdf`);
    const records = ["payments.xlsx", "cover-letter.pdf"].map((name) => `release/records/${name}`);
    await page.setInputFiles(
      "#pick-files",
      [...filings, ...records].map((name) => inProject(`examples/${name}`)),
    );
    await page.getByText("The checks are finished.").waitFor({ state: "attached", timeout: 120_000 });
  }
  await takePicture("serve-release", { width: 1280, height: 720 }, addFiles);
  await takePicture("serve", { width: 1280, height: 600 }, async (page) => {
    await addFiles(page);
    await page.getByRole("button", { name: "motion.pdf", exact: true }).click();
    await page.getByRole("button", { name: "Show what is underneath" }).click();
    await page.waitForSelector(".recovered");
    await page.waitForSelector(".stage[aria-busy=false]");
    await page.mouse.move(0, 0);
  });
});

await browser.close();
