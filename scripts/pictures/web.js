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
    .png({ colours: 128, dither: 0 })
    .toFile(inProject(`docs/pictures/${name}.png`));
}

await takePicture("report", { width: 1100, height: 780 }, (page) => {
  const args = [inProject("packages/cli/bin/audit.js"), "--format", "html"];
  const { stdout } = spawnSync(process.execPath, args, {
    cwd: inProject("examples/court"),
    encoding: "utf8",
  });
  return page.setContent(stdout);
});

await withServer([], (url) =>
  takePicture("serve", { width: 1280, height: 560 }, async (page) => {
    await page.goto(url);
    const filings = ["motion", "declaration", "order"].map((name) =>
      inProject(`examples/court/filings/${name}.pdf`),
    );
    await page.setInputFiles("[type=file]", filings);
    await page.getByRole("button", { name: "Lift the cover" }).click();
    await page.waitForSelector(".recovered");
    await page.waitForSelector("body:not(:has(.busy)) .stage[aria-busy=false]");
    await page.mouse.move(0, 0);
  }),
);

await browser.close();
