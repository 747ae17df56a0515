import { readdirSync, utimesSync, writeFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { scratch } from "@redact-audit/testing/command.fixture";
import { expect, it } from "vitest";
import { lockFileOf } from "../files/temp-files.ts";
import { formatBaseline, readBaseline } from "./format.ts";
import { updateBaseline } from "./update.ts";

const entry = (digit, rest) => ({
  path: `${digit}.pdf`,
  detector: "solid-box",
  reason: "",
  fingerprint: digit.repeat(32),
  sha256: digit.repeat(64),
  ...rest,
});
const [a, b, c, d] = [..."abcd"].map((digit) => entry(digit));

function baselineWith(entries) {
  const file = path.join(scratch({ "b.json": formatBaseline(entries) }), "b.json");
  const slowWrite = (updated) => sleep(50).then(() => writeFileSync(file, formatBaseline(updated)));
  return { file, update: (before, after) => updateBaseline(file, { before, after }, slowWrite) };
}

it("keeps what each of several runs added, dropped or moved, and a reason that was edited meanwhile", async () => {
  const { file, update } = baselineWith([a, entry("b", { reason: "Unsealed." })]);
  const moved = entry("b", { path: "b2.pdf" });
  await Promise.all([update([a, b], [b, c]), update([a, b], [a, moved]), update([a, b], [a, b, d])]);
  expect(await readBaseline(file)).toEqual([{ ...moved, reason: "Unsealed." }, c, d]);
});

it("takes over the lock of a killed run", async () => {
  const { file, update } = baselineWith([]);
  writeFileSync(lockFileOf(file), "");
  utimesSync(lockFileOf(file), 0, 0);
  expect(await update([], [a])).toEqual([a]);
  expect(readdirSync(path.dirname(file))).toEqual(["b.json"]);
});
