import { spawn } from "node:child_process";
import { once } from "node:events";
import { BIN } from "./bin.js";

/** Calls `use` with the URL and process id of a new `audit serve`, on a free loopback port. */
export async function withServer(flags, use, bin = BIN) {
  const args = [bin, "serve", "--no-config", "--port", "0", ...flags];
  const server = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "ignore"] });
  const exited = once(server, "exit");
  try {
    const [url] = /http:\S+/.exec(await Promise.race([once(server.stdout, "data"), exited])) ?? [];
    if (!url) throw new Error("audit serve did not start. Run it by hand to see why.");
    return await use(url, server.pid);
  } finally {
    server.kill();
    await exited;
  }
}
