// The readers of workbooks and mail take any bytes: each gives a result, or tells the user what is wrong.
import { expect, test } from "vitest";
import { mupdf, openWith } from "../../packages/backends/src/index.ts";
import { DEFAULT_LIMITS } from "../../packages/core/src/model/limits.ts";
import { UnreadableError } from "../../packages/core/src/model/unreadable.ts";
import { zipParts } from "../samples/workbooks/cells.js";
import { mutate, randomOf } from "./mutate.js";
import { workbooksAndMail } from "./workbooks-and-mail.js";

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 100);
const SECRET = "Odalys Brightwater";
const { packages, files } = workbooksAndMail(SECRET);

const textsOf = async (bytes) => (await openWith(mupdf, bytes, { limits: DEFAULT_LIMITS })).texts();

/** Most mutations of XML only make it malformed, so half of them change one value and leave the markup whole. */
function withMutatedPart(parts, random) {
  const names = Object.keys(parts).filter((name) => !/rels$|^\[|mimetype/.test(name));
  const name = names[random(names.length)];
  const mutated = (text) => mutate(Buffer.from(text), random).toString("latin1");
  const inValue = (value) => (random(8) === 0 ? mutated(value).replace(/[<&"]|[^ -~]/g, "") : value);
  const text = random(2) ? mutated(parts[name]) : parts[name].replace(/(?<==")[^"]*|(?<=>)[^<]+/g, inValue);
  return zipParts({ ...parts, [name]: text }, 0);
}

/** Changes bytes in place, so that the container stays whole. */
function withChangedBytes(bytes, random) {
  const copy = Buffer.from(bytes);
  const used = [...copy.keys()].filter((at) => (copy[at] || copy[at - 1]) && copy[at] !== 0xff);
  for (let left = 1 + random(4); left > 0; left--) copy[used[random(used.length)]] = random(256);
  return copy;
}

test.each([
  ...Object.entries(packages).map(([kind, parts]) => [
    `${kind} parts`,
    (random) => withMutatedPart(parts, random),
  ]),
  ...files
    .slice(2)
    .map(([kind, bytes]) => [
      kind,
      (random) => (/xls|msg/.test(kind) ? withChangedBytes : mutate)(bytes, random),
    ]),
])("%s", async (_, make) => {
  const faults = [];
  let read = 0;
  for (let seed = 0; seed < ROUNDS; seed++) {
    try {
      await textsOf(make(randomOf(seed)));
      read++;
    } catch (error) {
      if (!(error instanceof UnreadableError)) faults.push(`seed ${seed}: ${error.stack}`);
    }
  }
  expect(faults).toEqual([]);
  expect(read).toBeGreaterThan(ROUNDS / 4);
});
