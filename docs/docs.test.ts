// Runs the manual: its commands, its configs and its programs. It also follows its links.
import { spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { BIN, scratch } from "../packages/testing/src/command.fixture.ts";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const PAGES = [
  "README.md",
  ...readdirSync(path.join(ROOT, "docs"), { recursive: true }).map((name) => `docs/${name}`),
].filter((name) => name.endsWith(".md"));

const read = (page) => readFileSync(path.resolve(ROOT, page), "utf8");
const blocksOf = (page) =>
  [...read(page).matchAll(/^```(\w*)\n(.*?)^```/gms)].map(([, language, code]) => ({ language, code }));

/** A user's folder with the examples in it and the package installed. */
function userProject() {
  const folder = scratch({ "package.json": '{ "type": "module" }' });
  cpSync(path.join(ROOT, "examples"), path.join(folder, "examples"), { recursive: true });
  mkdirSync(path.join(folder, "node_modules/.bin"), { recursive: true });
  symlinkSync(ROOT, path.join(folder, "node_modules/redact-audit"));
  for (const name of ["audit", "redact-audit"])
    symlinkSync(BIN, path.join(folder, "node_modules/.bin", name));
  const env = { ...process.env, PATH: `${folder}/node_modules/.bin${path.delimiter}${process.env.PATH}` };
  const run = (line) => {
    const { status, stdout, stderr } = spawnSync("sh", ["-c", line], { cwd: folder, env, encoding: "utf8" });
    expect(status, `${line}\n${stdout}${stderr}`).toBe(Number(/# exits (\d+)$/.exec(line)?.[1] ?? 0));
  };
  const write = (name, code) => {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), code);
  };
  return { run, write };
}

/** A block whose first line is a comment that names a file is that file. */
const fileNameOf = (code) => /^(?:#|\/\/) (\.redactrc|[\w./-]+\.(?:ts|m?js|txt))\n/.exec(code)?.[1];

const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

describe.each(PAGES)("%s", (page) => {
  const blocks = blocksOf(page).filter(
    ({ language, code }) => language === "sh" || language === "js" || fileNameOf(code),
  );

  if (blocks.length > 0) {
    test("its samples run", () => {
      const { run, write } = userProject();
      for (const { language, code } of blocks) {
        const name = language === "sh" ? undefined : fileNameOf(code);
        if (name) write(name, code);
        if (name === ".redactrc") run("audit --print-config any.pdf");
        if (language === "sh") code.replaceAll("\\\n", "").split("\n").filter(Boolean).forEach(run);
        if (language === "js" && !name) {
          write("sample.js", code);
          run("node sample.js");
        }
      }
    });
  }

  test("its links resolve", () => {
    const links = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)];
    const broken = links.filter(([, file, anchor]) => {
      const target = path.resolve(ROOT, file ? path.join(path.dirname(page), file) : page);
      return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});

test("the README links to every page of the manual", () => {
  expect(PAGES.slice(1).filter((page) => !read("README.md").includes(`(${page})`))).toEqual([]);
});
