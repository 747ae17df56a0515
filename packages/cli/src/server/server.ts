import type { AddressInfo } from "node:net";
import multipart from "@fastify/multipart";
import { UsageError } from "@redact-audit/core/config/usage-error";
import { MEGABYTE } from "@redact-audit/core/model/limits";
import fastify from "fastify";
import type { Corpus } from "../config/corpus.ts";
import type { Choices } from "../config/settings.ts";
import { loadSetup, type Setup } from "../config/setup.ts";
import { version } from "../installation.ts";
import { Pool } from "../pool/pool.ts";
import { COVER_DETECTORS } from "../reporters/xray.ts";
import { warn } from "../terminal/streams.ts";
import { causeOf } from "../text/system-error.ts";
import { Admission } from "./admission.ts";
import { addApi } from "./api.ts";
import { type Access, checkSite, checkToken, isLoopback } from "./guard.ts";
import { openApi } from "./openapi.ts";
import { appPage } from "./page.ts";
import { Refusal } from "./refusal.ts";
import { HEADERS, refuse } from "./reply.ts";
import { Shelf } from "./shelf.ts";

/** The queue holds as many bytes as this many of the largest uploads, and the shelf half as many. */
const UPLOADS_IN_MEMORY = 4;
/** With a small limit on uploads, the queue may still hold this much. */
const LEAST_QUEUE_BYTES = 256 * MEGABYTE;
/** The time that a client has to send its request. The audit has limits of its own. */
const UPLOAD_SECONDS = 300;

const LISTEN_CAUSES: Record<string, string> = {
  EADDRINUSE: "the port is in use. Choose another with --port",
  EADDRNOTAVAIL: "that is not an address of this machine",
  ENOTFOUND: "that name is not known",
};

export interface ServerOptions extends Access {
  port: number;
  choices: Choices;
  jobs?: number;
  maxUploadMegabytes: number;
  maxRequests: number;
}

export interface Server {
  url: string;
  /** Takes no more requests, answers those that it has, and ends its workers. */
  close(): Promise<void>;
}

/** An upload has no path, so no `overrides` entry holds for it. */
async function corpusOf(setup: Setup, keepsText = false): Promise<Corpus> {
  const corpus = await setup.corpusOf();
  return { ...corpus, settings: { ...corpus.settings, keepsText } };
}

export async function startServer(options: ServerOptions): Promise<Server> {
  const { host, port, token } = options;
  if (token === undefined && !isLoopback(host)) {
    throw new UsageError(
      `--host: other machines can reach ${host}, so it needs a token. Set REDACT_AUDIT_TOKEN, or give --token.`,
    );
  }
  const { reveal, ...choices } = options.choices;
  const setup = await loadSetup(choices);
  const corpus = await corpusOf(setup, reveal);
  const covers = await corpusOf(await loadSetup({ ...choices, detectors: COVER_DETECTORS }), true);
  for (const notice of corpus.notices) warn(notice);

  const mostBytes = Math.min(options.maxUploadMegabytes, corpus.settings.limits.fileMegabytes) * MEGABYTE;
  const queueBytes = Math.max(UPLOADS_IN_MEMORY * mostBytes, LEAST_QUEUE_BYTES);
  const admission = new Admission({ requests: options.maxRequests, bytes: queueBytes });
  const [audits, views] = [new Pool(options.jobs), new Pool()];

  const app = fastify({
    requestTimeout: UPLOAD_SECONDS * 1000,
    forceCloseConnections: true,
    routerOptions: { ignoreTrailingSlash: true },
  });
  // Any other body is left unread, for its route to refuse.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", (_request, _body, done) => done(null));
  await app.register(multipart);
  app.setErrorHandler(refuse);
  app.setNotFoundHandler(() =>
    Promise.reject(new Refusal(404, "There is no such route. See /openapi.json.")),
  );
  app.addHook("onRequest", async ({ method, headers }, reply) => {
    reply.headers(HEADERS);
    checkSite(headers, options);
    // What can be got holds nothing of anyone's, and the page must load to ask for the token.
    if (method !== "GET" && method !== "HEAD") checkToken(headers, options);
  });
  const page = appPage(setup.catalogue.detectors, mostBytes);
  app.get("/", (_request, reply) => reply.type("text/html; charset=utf-8").send(page));
  app.get("/openapi.json", () => openApi(token !== undefined));
  const health = { status: "ok", version: version() };
  app.get("/health", async () => {
    admission.checkOpen();
    return health;
  });
  addApi(
    app,
    { setup, corpus, covers, audits, views, shelf: new Shelf(queueBytes / 2) },
    admission,
    mostBytes,
  );

  await app.listen({ host, port }).catch((error) => {
    throw new UsageError(
      `Cannot listen on ${host}, port ${port}: ${LISTEN_CAUSES[error.code] ?? causeOf(error)}.`,
    );
  });
  return {
    url: `http://${host.includes(":") ? `[${host}]` : host}:${(app.server.address() as AddressInfo).port}`,
    async close() {
      await admission.close();
      await Promise.all([app.close(), audits.close(), views.close()]);
    },
  };
}
