import type { AddressInfo } from "node:net";
import multipart from "@fastify/multipart";
import { UsageError } from "@redact-audit/core/config/usage-error";
import { MEGABYTE } from "@redact-audit/core/model/limits";
import { isFromPlugin } from "@redact-audit/runtime/config/catalog";
import type { Corpus } from "@redact-audit/runtime/config/corpus";
import type { Choices } from "@redact-audit/runtime/config/settings";
import { loadSetup, type Setup } from "@redact-audit/runtime/config/setup";
import { version } from "@redact-audit/runtime/files/installation";
import { causeOf } from "@redact-audit/runtime/files/system-error";
import { Pool } from "@redact-audit/runtime/pool/pool";
import fastify from "fastify";
import { addApi } from "./api.ts";
import { type Access, checkSite, checkToken, isLoopback } from "./http/access.ts";
import { HttpError } from "./http/http-error.ts";
import { HEADERS, sendError } from "./http/reply.ts";
import { RequestQueue } from "./http/request-queue.ts";
import { Sealer } from "./http/sealer.ts";
import { SilenceLimit } from "./http/silence.ts";
import { UploadCache } from "./http/upload-cache.ts";
import { openApi } from "./openapi.ts";
import { appPage } from "./page.ts";
import type { Services } from "./routes/route.ts";

/** The queue holds as many bytes as this many of the largest uploads, and the upload cache half as many. */
const UPLOADS_IN_MEMORY = 4;
/** With a small limit on uploads, the queue may still hold this much. */
const LEAST_QUEUE_BYTES = 256 * MEGABYTE;
/** The time that a client has to send its request. The audit has limits of its own. */
const UPLOAD_SECONDS = 300;
/** A client that sends or reads nothing for this long is dropped. */
const SILENCE_SECONDS = 30;

const LISTEN_CAUSES: Record<string, string> = {
  EADDRINUSE: "the port is in use. Choose another with --port",
  EADDRNOTAVAIL: "that is not an address of this machine",
  ENOTFOUND: "that host name was not found",
};

export interface ServerOptions extends Access {
  port: number;
  choices: Choices;
  jobs?: number;
  maxUploadMegabytes: number;
  maxRequests: number;
  silenceSeconds?: number;
  /** Takes messages for the person who runs the server. */
  notify?(message: string): void;
}

export interface Server {
  url: string;
  /** Stops accepting requests, finishes those in progress, and stops its workers. */
  close(): Promise<void>;
}

/** An upload has no path, so no `overrides` entry applies to it. */
async function corpusOf(setup: Setup, keepsText = false): Promise<Corpus> {
  const corpus = await setup.corpusOf();
  return { ...corpus, settings: { ...corpus.settings, keepsText } };
}

/** A preset whose options are wrong is left out, since the server's own config may never use it. */
async function presetsOf(setup: Setup, corpus: Corpus, options: ServerOptions): Promise<Services["presets"]> {
  const { reveal, ...choices } = options.choices;
  const presets = new Map<string, Corpus & Pick<Setup, "failOn">>();
  for (const preset of setup.catalog.presets.keys()) {
    try {
      const own = await loadSetup({ ...choices, preset });
      const chosen = { ...(await corpusOf(own, reveal)), failOn: own.failOn };
      // A list that came through a pipe is empty when it is read again.
      const lists = [...chosen.settings.terms, ...corpus.settings.terms].map(
        (list) => [list.name, list] as const,
      );
      presets.set(preset, {
        ...chosen,
        settings: { ...chosen.settings, terms: [...new Map(lists).values()] },
      });
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      options.notify?.(`Clients cannot choose the preset ${preset}. ${error.message}`);
    }
  }
  return presets;
}

export async function startServer(options: ServerOptions): Promise<Server> {
  const { host, port, token, notify = () => {} } = options;
  if (token === undefined && !isLoopback(host)) {
    throw new UsageError(
      `--host: other machines can reach ${host}, so it needs a token. Set REDACT_AUDIT_TOKEN, or give --token.`,
    );
  }
  const { reveal, ...choices } = options.choices;
  const setup = await loadSetup(choices);
  if (setup.originals.length > 0)
    notify("The config's originals are not used here. Clients send an original with each file.");
  const corpus = await corpusOf(setup, reveal);
  const detectors = new Map([...setup.catalog.detectors].map(([id, { meta }]) => [id, meta]));
  // A plugin's detector that the config leaves off may lack the options that it needs.
  const canRun = (id: string): boolean =>
    !isFromPlugin(id) || corpus.settings.detectors.some((chosen) => chosen.id === id);
  const coverIds = [...detectors.keys()].filter(
    (id) => detectors.get(id)?.concealed === "covered" && canRun(id),
  );
  const covers = await corpusOf(await loadSetup({ ...choices, detectors: coverIds }), true);
  const presets = await presetsOf(setup, corpus, options);
  for (const notice of corpus.notices) notify(notice);

  const mostBytes = Math.min(options.maxUploadMegabytes, corpus.settings.limits.fileMegabytes) * MEGABYTE;
  const queueBytes = Math.max(UPLOADS_IN_MEMORY * mostBytes, LEAST_QUEUE_BYTES);
  const queue = new RequestQueue({ requests: options.maxRequests, bytes: queueBytes });
  const silence = new SilenceLimit(options.silenceSeconds ?? SILENCE_SECONDS);
  const [audits, views] = [new Pool(options.jobs), new Pool()];

  const app = fastify({
    requestTimeout: UPLOAD_SECONDS * 1000,
    forceCloseConnections: true,
    routerOptions: { ignoreTrailingSlash: true },
  });
  // Any other body is left unread, for its route to reject.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", (_request, _body, done) => done(null));
  await app.register(multipart);
  app.setErrorHandler((error, request, reply) => sendError(error, request, reply, notify));
  app.setNotFoundHandler(() =>
    Promise.reject(new HttpError(404, "There is no such route. See /openapi.json.")),
  );
  app.addHook("onRequest", async ({ method, headers, raw }, reply) => {
    silence.watch(raw, reply.raw);
    reply.headers(HEADERS);
    checkSite(headers, options);
    // GET routes return no user data, and the page must load to ask for the token.
    if (method !== "GET" && method !== "HEAD") checkToken(headers, options);
  });
  const page = appPage(setup, [...presets.keys()], mostBytes);
  app.get("/", (_request, reply) => reply.type("text/html; charset=utf-8").send(page));
  app.get("/openapi.json", () => openApi(token !== undefined));
  const health = { status: "ok", version: version() };
  app.get("/health", async () => {
    queue.checkOpen();
    return health;
  });
  const uploads = new UploadCache(queueBytes / 2);
  addApi(
    app,
    { setup, detectors, corpus, presets, covers, audits, views, uploads, sealer: new Sealer() },
    queue,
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
      silence.shorten();
      await queue.close();
      await Promise.all([app.close(), audits.close(), views.close()]);
    },
  };
}
