import { once } from "node:events";
import type { FastifyInstance, FastifyRequest } from "fastify";
import { z } from "zod";
import { type Form, oneFileOnly, readForm } from "./http/form.ts";
import { HttpError } from "./http/http-error.ts";
import { send } from "./http/reply.ts";
import type { RequestQueue } from "./http/request-queue.ts";
import type { UploadCache } from "./http/upload-cache.ts";
import { API, pathOf, type Route, type RouteRequest, type Services } from "./routes/route.ts";
import { ROUTES } from "./routes/routes.ts";

type Submission = Pick<
  RouteRequest<Record<string, unknown>>,
  "upload" | "moreFiles" | "originals" | "fields"
>;

/** The form's fields and the query's. Browsers and API consoles send a field that was left empty. */
function fieldsOf(form: Form, request: FastifyRequest): Form["fields"] {
  const query = Object.entries(request.query as Record<string, string | string[]>).map(
    ([name, values]): [string, string] => [name, [values].flat().join("\n")],
  );
  return Object.fromEntries([...query, ...Object.entries(form.fields)].filter(([, value]) => value !== ""));
}

/** An unknown field is rejected, or a client might think that its config or URL had been used. */
function submissionOf(form: Form, request: FastifyRequest, route: Route, uploads: UploadCache): Submission {
  const { originals } = form;
  const [file, ...moreFiles] = form.files;
  const { upload, path: name, ...given } = fieldsOf(form, request);
  if (!file && !upload) throw new HttpError(400, 'No file was sent. Upload it in the field "file".');
  if (moreFiles.length > 0 && !route.takesMoreFiles) throw oneFileOnly();
  if (originals.length > 0 && !route.takesOriginals)
    throw new HttpError(400, 'This route takes no original. Send one file, in the field "file".');
  const { data, error } = z.strictObject(route.fields).safeParse(given);
  if (data) {
    const sent = file ?? uploads.take(upload);
    return { upload: name ? { ...sent, name } : sent, moreFiles, originals, fields: data };
  }
  const [{ path, message }] = error.issues;
  const known = ["file", "upload", "path", ...Object.keys(route.fields)].join(", ");
  throw new HttpError(
    400,
    path.length > 0 ? `${String(path[0])}: ${message}.` : `Unknown field. This route accepts: ${known}.`,
  );
}

/** Adds the routes that take a file. */
export function addApi(
  app: FastifyInstance,
  services: Services,
  queue: RequestQueue,
  mostBytes: number,
): void {
  for (const route of ROUTES) {
    app.post(pathOf(route), async (request: FastifyRequest, reply) => {
      const slot = queue.admit();
      const gone = new AbortController();
      const closed = reply.raw.closed ? Promise.resolve() : once(reply.raw, "close").catch(() => {});
      void closed.then(() => gone.abort());
      try {
        const form = readForm(request, mostBytes, slot);
        const submission = route.readUpload
          ? { upload: await route.readUpload(form), moreFiles: [], originals: [], fields: {} }
          : submissionOf(await form, request, route, services.uploads);
        const accept = request.headers.accept ?? "";
        const context = { accept, mostBytes, hold: slot.hold, signal: gone.signal };
        return send(reply, await route.handle({ ...services, ...submission, ...context }));
      } finally {
        // The slot is free once the work is done and the reply is sent.
        void closed.then(slot.release);
      }
    });
  }
  app.delete<{ Params: { upload: string } }>(`${API}/uploads/:upload`, (request, reply) => {
    services.uploads.drop(request.params.upload);
    return reply.code(204).send();
  });
}
