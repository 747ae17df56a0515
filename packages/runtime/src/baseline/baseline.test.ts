import path from "node:path";
import { scratch } from "@redact-audit/testing/command.fixture";
import { expect, it } from "vitest";
import { loadSetup } from "../config/setup.ts";
import { tally } from "../run/tally.ts";
import { Baseline } from "./baseline.ts";

const finding = { detector: "solid-box", severity: "error", page: 1, fingerprint: "f" };
const entry = { ...finding, path: "in/a.pdf", sha256: "old", reason: "" };
const leaking = { sha256: "old", findings: [finding] };
const unread = { incomplete: [{ reason: "It is a pointer." }] };

/** Each file is a result, or null if it is on the disk and was not audited. Gives the paths that stay. */
async function keptAfter(files, skipped = []) {
  const folder = scratch(Object.fromEntries(Object.keys(files).map((name) => [name, ""])));
  const setup = await loadSetup({ config: { exclude: "**/drafts" } });
  const baseline = new Baseline(path.join(folder, "accepted.json"), [entry], setup);
  const results = Object.entries(files)
    .filter(([, result]) => result)
    .map(([name, result]) => ({
      path: path.join(folder, name),
      sha256: "new",
      findings: [],
      incomplete: [],
      ...result,
    }));
  const totals = await tally(baseline.apply({ files: results, coverage: () => ({ skipped }) }), () => {});
  const kept = baseline.kept(skipped);
  expect(totals.baseline.stale.length + kept.length).toBe(1);
  return kept.map(({ path }) => path);
}

it.each([
  ["its file has changed", { "in/a.pdf": {} }],
  ["its finding is no longer made", { "in/a.pdf": { sha256: "old" } }],
  [
    "its file is deleted",
    { "in/b.pdf": {}, "in/logo.png": null, "in/drafts/c.pdf": null, "out/d.pdf": null },
  ],
  ["its folder is deleted", { "b.pdf": {} }],
])("an entry is stale when %s", async (_, files) => {
  expect(await keptAfter(files)).toEqual([]);
});

it.each([
  ["its finding is still there", { "in/a.pdf": leaking }],
  ["only a copy was audited", { "in/a.pdf": null, "copy.pdf": leaking }],
  ["its file was not audited", { "in/a.pdf": null, "in/b.pdf": {} }],
  ["its file may have moved to where the run did not look", { "in/2019/a.pdf": null, "in/b.pdf": {} }],
  ["no file was audited", {}],
  ["something unreadable stands in its file's place", { "in/a.pdf": unread }],
  ["something unreadable may be its file, moved", { "in/b.pdf": unread }],
  ["its file was not checked in full", { "in/a.pdf": { ...unread, sha256: "old" } }],
  ["--pages left pages out", { "in/a.pdf": { sha256: "old", pagesLeftOut: 1 } }],
  ["an earlier run held it back", { "in/a.pdf": { sha256: "old", baselined: 1 } }],
  ["its detector did not run", { "in/a.pdf": { sha256: "old" } }, [{ detector: "solid-box" }]],
])("an entry stays when %s", async (_, files, skipped) => {
  expect(await keptAfter(files, skipped)).toEqual(["in/a.pdf"]);
});

it("an entry follows its file", async () => {
  expect(await keptAfter({ "out/b.pdf": leaking })).toEqual(["out/b.pdf"]);
  expect(await keptAfter({ "in/a.pdf": {}, "out/b.pdf": leaking })).toEqual(["out/b.pdf"]);
});
