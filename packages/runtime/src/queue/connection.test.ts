import { once } from "node:events";
import { createServer } from "node:net";
import { expect, it, onTestFinished } from "vitest";
import { connect } from "./connection.ts";
import { hasRedis, startQueue } from "./queue.fixture.ts";

it.each(["", "127.0.0.1:1", "http://127.0.0.1:1", "redis://127.0.0.1:1/jobs", "redis://127.0.0.1:1?db=2"])(
  "refuses the URL %j",
  (url) => expect(connect(url)).rejects.toThrow("--queue takes redis://"),
);

it("gives up on a server that never answers", async () => {
  const server = createServer((socket) => socket.resume()).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  await expect(connect(`redis://127.0.0.1:${server.address().port}`)).rejects.toThrow("it does not answer");
});

it.skipIf(!hasRedis)(
  "logs in, and reports a wrong password or database without showing the password",
  async () => {
    const { server } = await startQueue("--requirepass", "hunter2");
    const withPassword = (password) => server.url.replace("//", `//:${password}@`);
    const { redis, shown } = await connect(withPassword("hunter2"));
    redis.disconnect();
    expect(shown).toBe(server.url);
    for (const [url, words] of [
      [server.url, "NOAUTH"],
      [withPassword("hunter3"), "WRONGPASS"],
      [`${withPassword("hunter2")}/99`, "DB index"],
    ]) {
      const { name, message } = await connect(url).catch((error) => error);
      expect([name, message]).toEqual(["UsageError", expect.stringContaining(words)]);
      expect(message).not.toContain("hunter");
    }
  },
);
