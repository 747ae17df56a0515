import type { Command } from "commander";

export interface CommandModule {
  /** Declares its arguments and flags. */
  define(command: Command): void;
  /** Returns the exit code. It throws a `UsageError` for wrong usage or config. */
  run(command: Command): Promise<number>;
}

/** The subcommands. Only the one that is named is loaded. With none, `audit.ts` runs. */
export const COMMANDS = new Map<string, { summary: string; load(): Promise<CommandModule> }>([
  [
    "fix",
    { summary: "write a copy with the findings removed, and verify it", load: () => import("./fix.ts") },
  ],
  [
    "extract",
    { summary: "print files' text in reading order, or their tables", load: () => import("./extract.ts") },
  ],
  [
    "search",
    { summary: "find a pattern in visible, concealed and leftover text", load: () => import("./search.ts") },
  ],
  ["index", { summary: "build an index, for instant searches", load: () => import("./build-index.ts") }],
  ["init", { summary: "create a starter .redactrc", load: () => import("./init.ts") }],
  ["explain", { summary: "list the detectors, or describe one", load: () => import("./explain.ts") }],
  [
    "baseline",
    { summary: "accept today's findings, so that only new ones fail", load: () => import("./baseline.ts") },
  ],
  ["merge", { summary: "combine the reports from --shard into one", load: () => import("./merge.ts") }],
  ["worker", { summary: "audit files from a --queue run", load: () => import("./worker.ts") }],
  ["serve", { summary: "audit files in a browser, or through an API", load: () => import("./serve.ts") }],
]);
