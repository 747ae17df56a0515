import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { scratch, startNode } from "../../packages/cli/src/command.fixture.ts";

const BENCH = fileURLToPath(new URL("bench.js", import.meta.url));
const bench = (...args) => startNode(scratch(), [BENCH, "--rounds", "1", "--parts", "speed", ...args]).done;

test("it sets us beside a peer and the floor, on copies of files that it generates", async () => {
  const { code, stdout } = await bench("--generate", "3", "--copies", "2", "--peer", "ls");
  const names = [...stdout.matchAll(/^\| (\w.*?) +\|/gm)].map(([, name]) => name);
  expect([code, names]).toEqual([0, ["6 files, 12 pages", "peer", "floor", "one job", "default jobs"]]);
});

test("a peer that fails gives no ratio", async () => {
  const { code, stdout, stderr } = await bench("--generate", "1", "--peer", "false");
  expect([code, stdout]).toEqual([1, ""]);
  expect(stderr).toContain("The peer failed");
});
