import { UsageError } from "@redact-audit/core/config/usage-error";
import { nameIn } from "@redact-audit/server/http/access";
import { type Command, Option } from "commander";
import { EXIT } from "../terminal/exit-codes.ts";
import { onStopSignal } from "../terminal/signals.ts";
import { warn, writeStdout } from "../terminal/streams.ts";
import { addFlags, choicesOf, DETECTION_FLAGS, type Flags } from "./flags.ts";

interface ServeFlags extends Flags {
  host: string;
  port: number;
  token?: string;
  allowHost?: string[];
  maxUpload: number;
  maxRequests: number;
}

const LAST_PORT = 65_535;

/** A flag whose value `read` must accept. The error does not repeat the value, which may be a secret. */
function checked<Value>(
  flags: string,
  help: string,
  rule: string,
  read: (text: string) => Value | undefined,
) {
  return new Option(flags, help).argParser((text) => {
    const value = read(text);
    if (value === undefined) throw new UsageError(`${flags.split(" ")[0]} must be ${rule}.`);
    return value;
  });
}

const matching = (pattern: RegExp) => (text: string) => pattern.exec(text)?.[1];

const numberIn =
  (pattern: RegExp, min: number, max = Infinity) =>
  (text: string) =>
    pattern.test(text) && Number(text) >= min && Number(text) <= max ? Number(text) : undefined;

function allowHost(text: string, earlier: string[] = []): string[] {
  if (nameIn(text)) return [...earlier, text.toLowerCase()];
  throw new UsageError("--allow-host must be a name, such as audit.example.org.");
}

export function define(command: Command): void {
  command.description("Serves a page for auditing files in a browser, and an API.");
  const options = [
    checked(
      "--host <address>",
      "the address to listen on; anything but loopback needs a token",
      "an address or a name",
      matching(/^\[?([\w.:%-]+)\]?$/),
    ).default("127.0.0.1"),
    checked(
      "--port <n>",
      "the port to listen on, or 0 for any free port",
      `from 0 to ${LAST_PORT}`,
      numberIn(/^\d+$/, 0, LAST_PORT),
    ).default(5050),
    checked(
      "--token <text>",
      "the token that clients must send",
      "ASCII with no spaces, and not empty",
      matching(/^([!-~]+)$/),
    ).env("REDACT_AUDIT_TOKEN"),
    new Option("--allow-host <name>", "also accept requests for this host name (repeatable)").argParser(
      allowHost,
    ),
    checked(
      "--max-upload <megabytes>",
      "refuse a larger file",
      "a number of megabytes, such as 100",
      numberIn(/^\d*\.?\d+$/, Number.MIN_VALUE),
    ).default(100),
    checked(
      "--max-requests <n>",
      "refuse requests while this many are running or waiting",
      "a whole number, 1 or more",
      numberIn(/^\d+$/, 1),
    ).default(64),
  ];
  for (const option of options) command.addOption(option);
  addFlags(command, [...DETECTION_FLAGS, "password", "reveal", "verbose", "jobs"]);
}

export async function run(command: Command): Promise<number> {
  const { host, port, token, allowHost = [], maxUpload, maxRequests, ...flags } = command.opts<ServeFlags>();
  const { startServer } = await import("@redact-audit/server/server");
  const server = await startServer({
    host,
    port,
    token,
    allowedHosts: allowHost,
    maxUploadMegabytes: maxUpload,
    maxRequests,
    jobs: flags.jobs,
    choices: choicesOf(flags),
    notify: warn,
  });
  const stopped = new Promise<void>((resolve) => onStopSignal(resolve));
  await writeStdout(`Open ${server.url} in a browser. Ctrl-C stops the server.\n`);
  await stopped;
  warn("Stopping once the running audits have finished.");
  await server.close();
  return EXIT.passed;
}
