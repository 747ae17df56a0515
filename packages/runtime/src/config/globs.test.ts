import path from "node:path";
import { scratch } from "@redact-audit/testing/command.fixture";
import { expect, it } from "vitest";
import { findInputs } from "../inputs/find.ts";
import { matcherOf } from "./globs.ts";
import { loadSetup } from "./setup.ts";

const NAMES = ["Smith (2020)/a.pdf", "Smith 2020/b.pdf", "scan (1).pdf", "scan 1.pdf"];

it.each([
  ["Smith (2020)/*.pdf", ["Smith (2020)/a.pdf"]],
  [String.raw`Smith \(2020\)/**`, ["Smith (2020)/a.pdf"]],
  ["* (2020)/**/*.pdf", ["Smith (2020)/a.pdf"]],
  ["*(1).pdf", ["scan (1).pdf"]],
  ["*/@(a|b).pdf", ["Smith (2020)/a.pdf", "Smith 2020/b.pdf"]],
  ["*/!(a).pdf", ["Smith 2020/b.pdf"]],
])("%s names the same files as an input and in a config", async (glob, expected) => {
  const folder = scratch(Object.fromEntries(NAMES.map((name) => [name, ""])));
  const inputs = findInputs([`${folder}/${glob}`], await loadSetup({ config: false }));
  expect([...inputs].map(({ file }) => file)).toEqual(expected.map((name) => path.join(folder, name)));
  const matches = matcherOf([glob], folder);
  expect(NAMES.filter((name) => matches(path.join(folder, name)))).toEqual(expected);
});
