import { UsageError } from "@redact-audit/core/config/usage-error";
import fc from "fast-check";
import { expect, it } from "vitest";
import { formatBaseline, parseBaseline } from "./format.ts";

const entry = {
  path: "zoë.pdf",
  page: 1,
  detector: "pii",
  reason: "",
  fingerprint: "a".repeat(32),
  sha256: "b".repeat(64),
};
const text = formatBaseline([entry]);
const parse = (content) => parseBaseline(Buffer.from(content), "b.json");

it.each([
  ["with Windows' line ends and mark", `\ufeff${text.replaceAll("\n", "\r\n")}`],
  ["in UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
  ["in Windows-1252", Buffer.from(text, "latin1")],
  ["without a reason", text.replace('"reason": "",', "")],
])("reads a baseline %s", async (_, content) => {
  expect(await parse(content)).toEqual([entry]);
});

it.each([
  ["", "it is empty"],
  [text.replace('"page"', "<<<<<<< HEAD\n").replace("      <", "<"), "line 6: it contains a merge conflict"],
  [text.replace('"pii",', '"pii"'), "line 8: it is not JSON"],
  [text.replace("reason", "reson"), 'entries[0]: there is no key "reson". Did you mean "reason"?'],
  [text.replace("aaaa", ""), "entries[0].fingerprint: it must be 32 digits"],
  ['{"schemaVersion": 1, "files": []}', "entries: it is required"],
  ["null", "it has no value"],
  ['{"schemaVersion": 2}', "from a newer version"],
])("names the error in %j", async (content, message) => {
  await expect(parse(content)).rejects.toThrow(message);
});

it("does not quote a file that is not a baseline", async () => {
  await expect(parse("Marisol Quintero")).rejects.toThrow(/^(?!.*Marisol).*not JSON/s);
});

it("round-trips any name and reason", async () => {
  const words = fc.string({ unit: "binary" }).filter((words) => !words.includes("\ufeff"));
  const property = fc.asyncProperty(words, words, async (path, reason) => {
    expect(await parse(formatBaseline([{ ...entry, path, reason }]))).toEqual([{ ...entry, path, reason }]);
  });
  await fc.assert(property, { seed: 1 });
});

it("reads or refuses a randomly damaged baseline", async () => {
  const property = fc.asyncProperty(fc.nat(text.length), fc.nat(9), fc.string(), async (at, cut, junk) => {
    const result = await parse(text.slice(0, at) + junk + text.slice(at + cut)).catch((error) => error);
    expect(result instanceof UsageError || result.length === 1).toBe(true);
  });
  await fc.assert(property, { seed: 1 });
});
