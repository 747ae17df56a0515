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
import { COMMANDS } from "../packages/cli/src/commands/commands.ts";
import { BIN, scratch } from "../packages/testing/src/command.fixture.ts";
import { canRunInProcess, runInProcess } from "../packages/testing/src/in-process.fixture.ts";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const PAGES = [
  "README.md",
  ...readdirSync(path.join(ROOT, "docs"), { recursive: true }).map((name) => `docs/${name}`),
].filter((name) => name.endsWith(".md"));

const read = (page) => readFileSync(path.resolve(ROOT, page), "utf8");
const blocksOf = (page) =>
  [...read(page).matchAll(/^```(\w*)\n(.*?)^```/gms)].map(([, language, code]) => ({ language, code }));

const commandsRun = new Set();

/** Whether a line is only a command of ours, and the built one has already run that command. */
function isRepeatedCommand(line) {
  if (!/^audit [^|<>&;]*$/.test(line)) return false;
  const word = line.split(" ")[1];
  const command = COMMANDS.has(word) ? word : "audit";
  if (commandsRun.has(command)) return true;
  commandsRun.add(command);
  return false;
}

/** A user's folder with the examples in it and the package installed. */
function userProject({ hasPlugins = false } = {}) {
  const folder = scratch({ "package.json": '{ "type": "module" }' });
  cpSync(path.join(ROOT, "examples"), path.join(folder, "examples"), { recursive: true });
  mkdirSync(path.join(folder, "node_modules/.bin"), { recursive: true });
  symlinkSync(ROOT, path.join(folder, "node_modules/redact-audit"));
  for (const name of ["audit", "redact-audit"])
    symlinkSync(BIN, path.join(folder, "node_modules/.bin", name));
  const env = { ...process.env, PATH: `${folder}/node_modules/.bin${path.delimiter}${process.env.PATH}` };
  const shell = (line) => {
    const { status, stdout, stderr } = spawnSync("sh", ["-c", line], { cwd: folder, env, encoding: "utf8" });
    return { code: status, stdout, stderr };
  };
  const argumentsOf = (line) => shell(`printf '%s\\0' ${line}`).stdout.split("\0").slice(1, -1);
  const run = async (line) => {
    const isInProcess = !hasPlugins && canRunInProcess() && isRepeatedCommand(line);
    const { code, stdout, stderr } = isInProcess
      ? await runInProcess(folder, argumentsOf(line))
      : shell(line);
    expect(code, `${line}\n${stdout}${stderr}`).toBe(Number(/# exits (\d+)$/.exec(line)?.[1] ?? 0));
    return stdout;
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
    test("its samples run", async () => {
      const { run, write } = userProject({ hasPlugins: blocks.some(({ code }) => code.includes("plugin")) });
      for (const { language, code } of blocks) {
        const name = language === "sh" ? undefined : fileNameOf(code);
        if (name) write(name, code);
        if (name === ".redactrc") await run("audit --print-config any.pdf");
        if (language === "sh")
          for (const line of code.replaceAll("\\\n", "").split("\n").filter(Boolean)) await run(line);
        if (language === "js" && !name) {
          write("sample.js", code);
          await run("node sample.js");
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

test("the README quotes what its first command prints", async () => {
  const [command, quoted] = blocksOf("README.md");
  const printed = await userProject().run(
    `${command.code.trim().replace("npm start --", "audit")} # exits 1`,
  );
  // A line that is only an ellipsis stands for any lines.
  const [start, end] = quoted.code.split("…\n");
  expect(printed.slice(0, start.length)).toBe(start);
  expect(printed).toContain(`\n${end}`);
});

test("the README links to every page of the manual", () => {
  expect(PAGES.slice(1).filter((page) => !read("README.md").includes(`(${page})`))).toEqual([]);
});
