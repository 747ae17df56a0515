import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { audit } from "@redact-audit/runtime/library/audit";
import { runCommand, runJson, scratch } from "@redact-audit/testing/command.fixture";
import {
  COMPLAINT,
  copyOf,
  LETTER,
  NAME,
  originalOf,
  releaseWith,
} from "@redact-audit/testing/release.fixture";
import { describe, expect, test } from "vitest";

const MISSED = releaseWith(`Please thank ${NAME} for us.`);
const ARGS = ["copies", "--original", "originals"];
const SECRETS = /odalys|brightwater|555-0147/i;
const MINUTES = [
  "Minutes of the licensing board, held in the annex.",
  "The board heard from {Tobias Quellmann} and adjourned at noon.",
];

/** Each file's missed redactions, and the codes of what was not checked. */
const resultsOf = ({ files }) =>
  Object.fromEntries(
    files.map(({ path: file, findings, incomplete }) => [
      path.basename(file),
      [...findings.filter(({ detector }) => detector === "missed-redaction"), ...incomplete].map(
        ({ code }) => code,
      ),
    ]),
  );

/** The library's workers stay warm between tests. */
async function auditRelease(files) {
  const cwd = scratch(files);
  return resultsOf(await audit(`${cwd}/copies`, { config: false, originals: [`${cwd}/originals`] }));
}

test("a name that one file redacts is found in another, and nothing that was learned is written", async () => {
  const cwd = scratch(MISSED);
  const report = await runJson(cwd, [
    ...ARGS,
    "--cache",
    "cache",
    "--format",
    "html",
    "--output",
    "report.html",
  ]);
  expect([report.code, resultsOf(report)]).toEqual([
    1,
    { "letter.pdf": ["redacted-elsewhere"], "memo.pdf": [] },
  ]);
  expect(report.files[0].findings[0].message).toBe(
    "A name that was redacted on page 1 of copies/memo.pdf is in the page's text.",
  );
  expect(report.files[0].notes).toMatchObject([{ code: "no-original" }]);
  expect(report.stderr).toContain("--cache is not used");
  expect(readdirSync(`${cwd}/cache`)).toEqual([]);
  expect(JSON.stringify(report) + readFileSync(`${cwd}/report.html`, "utf8")).not.toMatch(SECRETS);
});

test("the same release passes when it names someone else", async () => {
  expect(await auditRelease(releaseWith("Please thank Irene Falkner for us."))).toEqual({
    "letter.pdf": [],
    "memo.pdf": [],
  });
});

describe("pairing by content", () => {
  const letter = originalOf([...LETTER, `Please thank ${NAME} and Tobias Quellmann.`]);
  const both = ["redacted-elsewhere", "redacted-elsewhere"];
  const files = {
    "originals/1.pdf": originalOf(COMPLAINT),
    "originals/2.pdf": originalOf(MINUTES),
    "copies/letter.pdf": letter,
  };

  test("copies that were numbered again", async () => {
    const copies = { "copies/1.pdf": copyOf(MINUTES), "copies/2.pdf": copyOf(COMPLAINT) };
    expect(await auditRelease({ ...files, ...copies })).toEqual({
      "1.pdf": [],
      "2.pdf": [],
      "letter.pdf": both,
    });
  });

  test("a copy that binds several originals", async () => {
    const binder = copyOf([MINUTES, COMPLAINT], { stamp: true });
    expect(await auditRelease({ ...files, "copies/binder.pdf": binder })).toEqual({
      "binder.pdf": [],
      "letter.pdf": both,
    });
  });
});

describe("an original that is of no use", () => {
  const broken = "%PDF-1.7 and no more";

  test("one that cannot be read makes its copy incomplete, or else the files that have none", async () => {
    expect(await auditRelease({ ...MISSED, "originals/memo.pdf": broken })).toEqual({
      "letter.pdf": [],
      "memo.pdf": ["original-unreadable"],
    });
    expect(await auditRelease({ ...releaseWith("Goodbye."), "originals/x.pdf": broken })).toEqual({
      "letter.pdf": ["original-unreadable"],
      "memo.pdf": [],
    });
  });

  test("a folder that is missing, or in which nothing pairs, is wrong usage", async () => {
    const { "originals/memo.pdf": _, ...copies } = MISSED;
    await expect(auditRelease(copies)).rejects.toThrow(/^--original: .*originals: /);
    await expect(auditRelease({ ...copies, "originals/x.pdf": originalOf(MINUTES) })).rejects.toThrow(
      /^No input pairs with the originals in /,
    );
  });
});

test("the config's originals are not audited, though they lie among the inputs", async () => {
  const cwd = scratch({ ...MISSED, ".redactrc": "originals: originals\nexclude: originals/x" });
  const report = await runJson(cwd, ["."]);
  expect((await runCommand(cwd, ["."])).stdout).toMatch(
    /^Skipped 1 unredacted original\b.*originals\/memo.pdf/m,
  );
  expect(resultsOf(report)).toEqual({ "letter.pdf": ["redacted-elsewhere"], "memo.pdf": [] });
  expect(report.leftOut.files).toContain("originals/memo.pdf");
});

test("shards give the verdict of one run, and the queue says why it cannot", async () => {
  const cwd = scratch(MISSED);
  for (const index of [1, 2])
    await runCommand(cwd, [
      ...ARGS,
      "--shard",
      `${index}/2`,
      "--format",
      "json",
      "--output",
      `${index}.json`,
    ]);
  const merged = await runCommand(cwd, ["merge", "1.json", "2.json", "--format", "json"]);
  expect([merged.code, resultsOf(JSON.parse(merged.stdout))]).toEqual([
    1,
    { "letter.pdf": ["redacted-elsewhere"], "memo.pdf": [] },
  ]);
  expect((await runCommand(cwd, ["merge", "1.json", "2.json"])).stdout).toContain(
    "run audit fix on the whole release, with the audit's --original",
  );
  expect(await runCommand(cwd, [...ARGS, "--queue", "redis://127.0.0.1:1"])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("--queue cannot be used with --original"),
  });
});

describe("fix", () => {
  test("the command that the audit suggests removes the errors and keeps the warnings", async () => {
    const cwd = scratch(releaseWith(`Thank ${NAME}. Ms. Brightwater is away.`));
    const [, command] = /^ {2}audit (fix .*)$/m.exec((await runCommand(cwd, ARGS)).stdout);
    expect(command).toBe("fix copies --output fixed/ --original originals");
    expect((await runCommand(cwd, command.split(" "))).code).toBe(0);
    const report = await audit(`${cwd}/fixed`, { config: false, originals: [`${cwd}/originals`] });
    expect(resultsOf(report)).toEqual({ "letter.pdf": ["variant-of-redacted"], "memo.pdf": [] });
  });

  test("writes no copy whose name fails the audit, and tells of one that is only a warning", async () => {
    const named = {
      [`copies/${NAME}.pdf`]: originalOf(LETTER),
      "copies/Ms Brightwater.pdf": originalOf(LETTER),
    };
    const cwd = scratch({ ...MISSED, ...named });
    const { code, stdout } = await runCommand(cwd, ["fix", ...ARGS, "--output", "fixed", "--format", "json"]);
    const [warned, refused] = JSON.parse(stdout).files.filter((file) => file.path in named);
    expect([code, refused.status, refused.problems[0].code]).toEqual([1, "unproved", "name-not-fixed"]);
    expect(warned.notices).toContainEqual(expect.stringContaining("Give the copy another name"));
    expect(readdirSync(`${cwd}/fixed`).sort()).toEqual(["Ms Brightwater.pdf", "letter.pdf", "memo.pdf"]);
  });

  test("goes by the name of the copy, and not of the input", async () => {
    const cwd = scratch({
      [`${NAME}.pdf`]: copyOf(COMPLAINT, { style: "failed" }),
      "letter.pdf": originalOf(LETTER),
      ".redactrc": "terms: names.txt\ndetectors: { known-terms: [error, { variants: error }] }",
      "names.txt": "Irene Falkner",
      "allow.yaml": "allow: [{ detector: missed-redaction, reason: It stays in the office. }]",
    });
    const fix = async (input, output, ...flags) =>
      (await runCommand(cwd, ["fix", input, "--output", output, ...flags])).code;
    expect(await fix(`${NAME}.pdf`, "memo.pdf")).toBe(0);
    expect(await fix(`${NAME}.pdf`, `${NAME}.fixed.pdf`)).toBe(1);
    expect(await fix(`${NAME}.pdf`, `${NAME}.fixed.pdf`, "--config", "allow.yaml")).toBe(0);
    expect(await fix("letter.pdf", "irene_falkner.pdf")).toBe(1);
  });
});

describe("a plugin that learns across files", () => {
  const PLUGIN = `export default { name: "lines", apiVersion: 1, detectors: [{
    meta: { id: "repeated", description: "Finds a first line that another file has.", severity: "error" },
    async learn({ document, path }) {
      const line = await document.withPage(1, (page) => page.lines()[0].text);
      if (path.endsWith("odd.pdf")) throw new Error(line);
      return line;
    },
    create: ({ learned, path, report }) => ({
      document() {
        const own = learned.find((file) => file.path === path);
        for (const { path: other, value } of learned)
          if (other !== path && value === own?.value) report({ message: "As in " + other, text: value });
      },
    }),
  }] };`;
  const files = {
    "lines.mjs": PLUGIN,
    ".redactrc": "plugins: ./lines.mjs",
    "in/a.pdf": originalOf([NAME]),
    "in/b.pdf": originalOf(LETTER),
    "in/c.pdf": originalOf([NAME, ...LETTER]),
  };
  const messagesOf = (report) => report.files.map(({ findings }) => findings.map(({ message }) => message));

  test("each file gets what every file taught, in a shard too, and none of it is written", async () => {
    const cwd = scratch(files);
    const whole = await runJson(cwd, ["in", "--cache", "cache"]);
    expect(messagesOf(whole)).toEqual([["As in in/c.pdf"], [], ["As in in/a.pdf"]]);
    expect(readdirSync(`${cwd}/cache`)).toEqual([]);
    const shards = [];
    for (const index of [1, 2, 3]) shards.push(await runJson(cwd, ["in", "--shard", `${index}/3`]));
    expect(shards.flatMap(messagesOf).sort()).toEqual(messagesOf(whole).sort());
    expect(JSON.stringify([whole, shards])).not.toMatch(SECRETS);
  });

  test("a file that it cannot learn from is incomplete, and the error is not quoted", async () => {
    const report = await runJson(scratch({ ...files, "in/odd.pdf": originalOf([NAME]) }), ["in"]);
    expect(report.files.map(({ status }) => status)).toEqual(["leak", "clean", "leak", "incomplete"]);
    expect(JSON.stringify(report)).not.toMatch(SECRETS);
  });
});

test("the certificate says whether there were originals, and which file had none", async () => {
  const cwd = scratch(MISSED);
  const certificateOf = async (args) => (await runCommand(cwd, [...args, "--format", "certificate"])).stdout;
  const compared = await certificateOf(ARGS);
  expect(compared).toContain("<dt>Originals</dt><dd>Compared with 1 file of the release</dd>");
  expect(compared).toContain("what was redacted from it is not known. (copies/letter.pdf)");
  expect(await certificateOf(["copies"])).toContain("<dt>Originals</dt><dd>None, ");
});

test("no output replaces an original", async () => {
  const cwd = scratch(MISSED);
  const pair = ["copies/memo.pdf", "--original", "originals/memo.pdf", "--output", "originals/memo.pdf"];
  for (const args of [pair, ["fix", ...pair, "--force"]]) expect((await runCommand(cwd, args)).code).toBe(2);
  expect(readFileSync(`${cwd}/originals/memo.pdf`)).toEqual(Buffer.from(MISSED["originals/memo.pdf"]));
});
