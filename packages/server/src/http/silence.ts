import type { IncomingMessage, ServerResponse } from "node:http";

/** A server that is stopping waits only this long, since a container is killed 10 seconds after SIGTERM. */
const STOPPING_SECONDS = 3;

const BODY = JSON.stringify({ error: true, msg: "The upload stalled. Send the file again." });
const TIMED_OUT = [
  "HTTP/1.1 408 Request Timeout",
  "connection: close",
  "content-type: application/json; charset=utf-8",
  `content-length: ${BODY.length}`,
  "",
  BODY,
].join("\r\n");

/** Drops a client that stops sending its upload or reading its reply, which frees its place in the queue. */
export class SilenceLimit {
  readonly #open = new Set<ServerResponse>();
  #seconds: number;

  constructor(seconds: number) {
    this.#seconds = seconds;
  }

  watch(request: IncomingMessage, response: ServerResponse): void {
    const { socket } = request;
    this.#open.add(response);
    response.once("close", () => this.#open.delete(response));
    response.setTimeout(this.#seconds * 1000, () => {
      // Then the client is waiting for the server, and the audit has limits of its own.
      if (request.complete && socket.writableLength === 0) return;
      // The route is still reading the form, and lets go of it only when the socket is destroyed.
      if (!response.headersSent) socket.write(TIMED_OUT);
      socket.destroy();
    });
  }

  /** Shortens the limit, because the server is stopping. */
  shorten(): void {
    this.#seconds = Math.min(this.#seconds, STOPPING_SECONDS);
    for (const response of this.#open) response.setTimeout(this.#seconds * 1000);
  }
}
