import type { Command } from "commander";

export interface CommandModule {
  /** Declares its arguments and flags. */
  define(command: Command): void;
  /** Gives the exit code. It throws a `UsageError` for wrong usage or config. */
  run(command: Command): Promise<number>;
}

/** The subcommands. Only the one that is named is loaded. With none, `audit.ts` runs. */
export const COMMANDS = new Map<string, { summary: string; load(): Promise<CommandModule> }>([
  ["fix", { summary: "write a copy with the findings gone, and prove it", load: () => import("./fix.ts") }],
  ["extract", { summary: "print a file's text in reading order", load: () => import("./extract.ts") }],
  [
    "search",
    { summary: "find a pattern, be it visible, concealed or in residue", load: () => import("./search.ts") },
  ],
  ["init", { summary: "write a .redactrc to start from", load: () => import("./init.ts") }],
  ["explain", { summary: "list the detectors, or describe one", load: () => import("./explain.ts") }],
  [
    "baseline",
    { summary: "accept today's findings, so that only new ones fail", load: () => import("./baseline.ts") },
  ],
  ["merge", { summary: "join the reports of --shard into one verdict", load: () => import("./merge.ts") }],
  ["worker", { summary: "audit the files that --queue hands out", load: () => import("./worker.ts") }],
  ["serve", { summary: "audit files in a browser, or through an API", load: () => import("./serve.ts") }],
]);
