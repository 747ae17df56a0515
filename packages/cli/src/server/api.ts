import { once } from "node:events";
import type { FastifyInstance, FastifyRequest } from "fastify";
import { z } from "zod";
import type { Admission } from "./admission.ts";
import { type Form, readForm } from "./form.ts";
import { Refusal } from "./refusal.ts";
import { send } from "./reply.ts";
import type { Call, Route, Services } from "./route.ts";
import { DOCTOR_PATH, doctor, doctorUpload } from "./routes/doctor.ts";
import { API, ROUTES } from "./routes/routes.ts";
import type { Shelf } from "./shelf.ts";

type Submission = Pick<Call<Record<string, unknown>>, "upload" | "fields">;

/** The form's fields and the query's. Browsers and API consoles send a field that was left empty. */
function fieldsOf(form: Form, request: FastifyRequest): Form["fields"] {
  const query = Object.entries(request.query as Record<string, string | string[]>).map(
    ([name, values]): [string, string] => [name, [values].flat().join("\n")],
  );
  return Object.fromEntries([...query, ...Object.entries(form.fields)].filter(([, value]) => value !== ""));
}

/** A field that is not known is refused, or a client might think that its config or URL had been used. */
function submissionOf(form: Form, request: FastifyRequest, route: Route, shelf: Shelf): Submission {
  const { file } = form;
  const { upload, ...given } = fieldsOf(form, request);
  if (!file && !upload) throw new Refusal(400, 'There is no file. Send its bytes in the field "file".');
  const { data, error } = z.strictObject(route.fields).safeParse(given);
  if (data) return { upload: file ?? shelf.take(upload), fields: data };
  const [{ path, message }] = error.issues;
  const known = ["file", "upload", ...Object.keys(route.fields)].join(", ");
  throw new Refusal(
    400,
    path.length > 0 ? `${String(path[0])}: ${message}.` : `The only fields are ${known}.`,
  );
}

/** Adds the routes that take a file. */
export function addApi(
  app: FastifyInstance,
  services: Services,
  admission: Admission,
  mostBytes: number,
): void {
  function post(
    path: string,
    route: Route,
    submit: (form: Promise<Form>, request: FastifyRequest) => Promise<Submission>,
  ): void {
    app.post(path, async (request: FastifyRequest, reply) => {
      const ticket = admission.admit();
      const gone = new AbortController();
      const closed = reply.raw.closed ? Promise.resolve() : once(reply.raw, "close").catch(() => {});
      void closed.then(() => gone.abort());
      try {
        const submission = await submit(readForm(request, mostBytes, ticket), request);
        const accept = request.headers.accept ?? "";
        return send(reply, await route.handle({ ...services, ...submission, accept, signal: gone.signal }));
      } finally {
        // The place is free once the work has ended and the answer has left.
        void closed.then(ticket.release);
      }
    });
  }
  for (const route of ROUTES)
    post(`${API}/${route.name}`, route, async (form, request) =>
      submissionOf(await form, request, route, services.shelf),
    );
  post(DOCTOR_PATH, doctor, async (form) => ({ upload: await doctorUpload(form), fields: {} }));
  app.delete<{ Params: { upload: string } }>(`${API}/uploads/:upload`, (request, reply) => {
    services.shelf.drop(request.params.upload);
    return reply.code(204).send();
  });
}
