import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { devNull } from "node:os";
import path from "node:path";
import { scratch } from "@redact-audit/testing/command.fixture";
import { outsideProgram } from "@redact-audit/testing/programs.fixture";

export const GIT = outsideProgram("git");

/** The developer's own config may sign commits, and a hook that runs the tests names its own repository. */
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("GIT_"))),
  GIT_CONFIG_GLOBAL: devNull,
  GIT_CONFIG_NOSYSTEM: "1",
};

/** A git repository on the branch `main`, with these files in its first commit. */
export function repository(files) {
  const cwd = scratch();
  const identity = ["-c", "user.name=Clerk", "-c", "user.email=clerk@example.org"];
  const git = (...args) =>
    execFileSync(GIT, [...identity, ...args], { cwd, env, encoding: "utf8", stdio: "pipe" }).trim();
  const write = (changes) => {
    for (const [name, content] of Object.entries(changes)) {
      mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
      writeFileSync(path.join(cwd, name), content);
    }
  };
  const commit = (changes = {}) => {
    write(changes);
    git("add", "--all");
    git("commit", "--message", "Change the filings");
  };
  git("init", "--initial-branch", "main");
  commit(files);
  return { cwd, git, write, commit };
}
