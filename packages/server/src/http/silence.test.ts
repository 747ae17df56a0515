import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { CLEAN } from "@redact-audit/testing/command.fixture";
import { expect, onTestFinished, test, vi } from "vitest";
import { answerOf, post, serve, start } from "../server.fixture.ts";
import { SilenceLimit } from "./silence.ts";

const FORM = Buffer.concat([
  Buffer.from('--b\r\nContent-Disposition: form-data; name="file"; filename="a.pdf"\r\n\r\n'),
  CLEAN,
  Buffer.from("\r\n--b--\r\n"),
]);

/** Sends a request's headers and the first `length` bytes of its form. It resolves once the server has the request. */
async function beginUpload(url, length) {
  const { hostname, port, host } = new URL(url);
  const socket = connect(port, hostname);
  onTestFinished(() => void socket.destroy());
  socket.write(
    `POST /api/v1/audit HTTP/1.1\r\nHost: ${host}\r\nConnection: close\r\nExpect: 100-continue\r\n` +
      `Content-Type: multipart/form-data; boundary=b\r\nContent-Length: ${FORM.length}\r\n\r\n`,
  );
  await once(socket, "data");
  socket.write(FORM.subarray(0, length));
  return { socket, reply: text(socket) };
}

test("uploads that stall are dropped with a 408, and give their places back", async () => {
  const url = await serve({ silenceSeconds: 2 });
  // Some stop before the form, some in a part's headers, and some in the file.
  const stalled = await Promise.all(Array.from({ length: 64 }, (_, at) => beginUpload(url, at * 4)));
  expect((await post(`${url}/api/v1/audit`, { file: CLEAN })).status).toBe(503);
  for (const { reply } of stalled) expect(await reply).toMatch(/^HTTP\/1.1 408 .*"The upload stalled\./s);
  const again = await Promise.all(Array.from({ length: 64 }, () => post(`${url}/api/v1/audit`, {})));
  expect(new Set(again.map(({ status }) => status))).toEqual(new Set([400]));
  expect((await answerOf(post(`${url}/api/v1/audit`, { file: CLEAN }))).summary.clean).toBe(1);
});

test("a slow upload is kept for as long as it goes on", async () => {
  const { socket, reply } = await beginUpload(await serve({ silenceSeconds: 1 }), 0);
  const step = Math.ceil(FORM.length / 15);
  for (let at = 0; at < FORM.length; at += step) {
    await sleep(100);
    socket.write(FORM.subarray(at, at + step));
  }
  expect(await reply).toMatch(/^HTTP\/1.1 200 .*"status":"clean"/s);
});

test("a stalled upload does not keep the server from stopping", async () => {
  const server = await start({ silenceSeconds: 3600 });
  const { reply } = await beginUpload(server.url, 100);
  await server.close();
  expect(await reply).toMatch(/^HTTP\/1.1 408 /);
});

test("a client may wait for its reply for longer than the limit, but is dropped if it does not read it", async () => {
  const limit = new SilenceLimit(0.1);
  const events = [];
  const server = createServer(async (request, response) => {
    limit.watch(request.resume(), response);
    response.once("close", () => events.push("dropped"));
    await sleep(400);
    events.push("replied");
    response.end(Buffer.alloc(64e6));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const socket = connect(server.address().port, "127.0.0.1").pause();
  onTestFinished(() => {
    socket.destroy();
    server.close();
  });
  socket.write("GET / HTTP/1.1\r\nHost: localhost\r\n\r\n");
  await vi.waitFor(() => expect(events).toEqual(["replied", "dropped"]), { timeout: 20_000 });
});
