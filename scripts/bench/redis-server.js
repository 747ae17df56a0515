// A private Redis server on a free loopback port, set up as docs/scale.md says. The tests use it too.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";

/** A port on which nothing listens. */
export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Starts a server that keeps its data in `folder`. `stop` kills it, and `start` brings it back. */
export async function startRedis(folder, ...options) {
  const port = await freePort();
  const args = ["--bind", "127.0.0.1", "--port", port, "--dir", folder, "--appendonly", "yes", "--save", ""];
  const server = {
    url: `redis://127.0.0.1:${port}`,
    start: () =>
      new Promise((resolve, reject) => {
        let log = "";
        server.child = spawn("redis-server", [...args, "--lazyfree-lazy-expire", "yes", ...options]);
        server.closed = new Promise((done) => server.child.on("close", done));
        server.child.on("error", reject).on("close", () => reject(new Error(`Redis did not start:\n${log}`)));
        server.child.stdout.on("data", (text) => {
          log += text;
          if (/Ready to accept connections/.test(log)) resolve();
        });
      }),
    async stop() {
      server.child.kill("SIGKILL");
      await server.closed;
    },
  };
  await server.start();
  return server;
}
