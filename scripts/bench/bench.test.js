import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { filing, scratch, startNode } from "../../packages/testing/src/command.fixture.ts";

const BENCH = fileURLToPath(new URL("bench.js", import.meta.url));
const bench = (...args) => startNode(scratch(), [BENCH, "--rounds", "1", "--parts", "speed", ...args]).done;

test("it compares an audit with a peer and the floor, on copies of files that it generates", async () => {
  const { code, stdout } = await bench("--generate", "3", "--copies", "2", "--peer", "ls");
  const names = [...stdout.matchAll(/^\| (\w.*?) +\|/gm)].map(([, name]) => name);
  expect([code, names]).toEqual([0, ["6 files, 12 pages", "peer", "floor", "one job", "default jobs"]]);
});

test("each folder gets a table, with its own number of copies", async () => {
  const folder = scratch({ "a/1.pdf": filing({ pages: 3 }), "b/1.pdf": filing() });
  const { stdout } = await bench("--copies", "1,2", "--peer", "ls", `${folder}/a`, `${folder}/b`);
  expect(stdout.match(/\d+ files, \d+ pages/g)).toEqual(["1 files, 3 pages", "2 files, 2 pages"]);
});

test("a peer that fails gives no ratio", async () => {
  const { code, stdout, stderr } = await bench("--generate", "1", "--peer", "false");
  expect([code, stdout]).toEqual([1, ""]);
  expect(stderr).toContain("The peer failed");
});

test("it compares two sizes of workbook", async () => {
  const { code, stdout } = await bench(
    "--generate",
    "1",
    "--peer",
    "ls",
    "--parts",
    "workbook",
    "--divisor",
    "1000",
  );
  expect(code).toBe(0);
  expect(stdout).toContain("| A workbook of 100 cells, then 1,000 |");
});
