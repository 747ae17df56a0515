import { BIN, filing, probe, scratch, startNode } from "@redact-audit/testing/command.fixture";
import { expect, it } from "vitest";
import { progressLine } from "./progress.ts";

const QUARTER = { done: 2, partlyDone: 0.5, pagesDone: 140 };
const TEN = { files: 10, isFinal: true };

it.each([
  [4, ""],
  [6, ", about 20 s left"],
  [50, ", about 3 min left"],
  [3600, ", about 3 hours left"],
])("after %d seconds, a run that is a quarter done adds '%s'", (seconds, left) =>
  expect(progressLine(QUARTER, TEN, seconds)).toBe(
    `████░░░░░░░░░░░░ 25%  2 of 10 files, 140 pages done${left}`,
  ),
);

it("gives no time while the files are still being counted, or before any work is done", () => {
  expect(progressLine(QUARTER, { files: 10, isFinal: false }, 60)).toMatch(
    /at least 10 files, 140 pages done$/,
  );
  expect(progressLine({ done: 0, partlyDone: 0, pagesDone: 0 }, TEN, 60)).toMatch(/ 0% {2}0 of 10 files$/);
});

it("counts the pages of finished files and of the one that is running", async () => {
  // Page 3 of the second file waits until the terminal has been told of the four pages before it.
  const cwd = scratch({
    ".redactrc": "plugins: [./p.ts]",
    "p.ts": probe(`for (let tries = 0; page.number === 3 && !fs.existsSync("shown") && tries < 300; tries++)
      await new Promise((resolve) => setTimeout(resolve, 100));`),
    "terminal.cjs": `const write = process.stderr.write.bind(process.stderr);
      process.stderr.isTTY = true;
      process.env.TERM = "xterm";
      process.stderr.write = (text, ...rest) => {
        if (String(text).includes("4 pages")) require("node:fs").writeFileSync("shown", "");
        return write(text, ...rest);
      };`,
    "a.pdf": filing({ pages: 2 }),
    "b.pdf": filing({ pages: 3 }),
  });
  const args = ["--require", "./terminal.cjs", BIN, "a.pdf", "b.pdf", "--jobs", "1"];
  expect((await startNode(cwd, args).done).stderr).toContain("1 of 2 files, 4 pages done");
});
