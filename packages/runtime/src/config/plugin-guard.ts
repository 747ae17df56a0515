import {
  type Context,
  type Detector,
  type Format,
  type Handlers,
  type Observation,
  UnreadableError,
} from "@redact-audit/analysis/plugin";
import { describeFailure } from "@redact-audit/core/audit/mask";

/** The allowed names for a plugin and for everything that it adds. */
export const NAME = /^[a-z0-9][a-z0-9-]*$/;

const pluginError = (reason: string): UnreadableError =>
  new UnreadableError({ code: "plugin-error", reason });

const isBox = (value: unknown): boolean =>
  Array.isArray(value) && value.length === 4 && value.every(Number.isFinite);
const isText = (value: unknown): boolean => typeof value === "string";

/** What each field of a finding must be, if it is there. Reports are built on these. */
const FIELDS: Record<
  Exclude<keyof Observation, "code" | "former" | "inName">,
  [wanted: string, isValid: (value: unknown) => boolean]
> = {
  message: ["text", isText],
  text: ["text", isText],
  location: ["text", isText],
  bbox: ["four finite numbers", isBox],
  boxes: ["a list of boxes", (value) => Array.isArray(value) && value.every(isBox)],
  page: ["a whole number, 1 or more", (value) => Number.isInteger(value) && Number(value) > 0],
  severity: ["error, warning or info", (value) => ["error", "warning", "info"].includes(value as string)],
  confidence: ["a number from 0 to 1", (value) => typeof value === "number" && value >= 0 && value <= 1],
};

function checkObservation(observation: Observation): void {
  for (const [field, [wanted, isValid]] of Object.entries(FIELDS)) {
    const value = Object(observation)[field];
    if ((value !== undefined || field === "message") && !isValid(value))
      throw pluginError(`A finding's \`${field}\` must be ${wanted}.`);
  }
}

/** `{}` is how a detector says that it has nothing to do. Anything else that never runs is a mistake. */
function checkHandlers(handlers: Handlers): void {
  if (handlers instanceof Promise) {
    handlers.catch(() => {});
    throw pluginError("Its `create` must not be async. Do that work in a handler.");
  }
  const isObject = typeof handlers === "object" && handlers !== null;
  if (isObject && (handlers.page || handlers.document || Object.keys(handlers).length === 0)) return;
  throw pluginError("Its `create` must return an object with a `page` or a `document` handler.");
}

/** Wraps a plugin's detector, so that its mistakes make a file incomplete instead of clean. */
export function guarded(detector: Detector): Detector {
  return {
    meta: detector.meta,
    learn: detector.learn?.bind(detector),
    ...(detector.checkName && {
      checkName(name, context) {
        const observations = detector.checkName?.(name, context) ?? [];
        observations.forEach(checkObservation);
        return observations;
      },
    }),
    create(context: Context) {
      let running = true;
      let wasLate = false;
      const report = (observation: Observation): void => {
        checkObservation(observation);
        if (running) context.report(observation);
        else wasLate = true;
      };
      const handlers = detector.create({ ...context, report });
      checkHandlers(handlers);
      const during = async (handle: () => void | Promise<void>): Promise<void> => {
        // That page's result has already gone to the host, so the next step reports the problem.
        if (wasLate)
          context.incomplete({
            code: "plugin-error",
            reason: "It reported after its handler had returned. Await everything that the handler starts.",
          });
        wasLate = false;
        running = true;
        try {
          await handle();
        } finally {
          running = false;
        }
      };
      return {
        page: (page) => during(() => handlers.page?.(page)),
        document: (document) => during(() => handlers.document?.(document)),
      };
    },
  };
}

/** A failure is not a "no": the file may be of this format, so it must end up incomplete. */
function recognizes(name: string, format: Format, head: Uint8Array): boolean {
  try {
    const answer: unknown = format.recognize(head);
    if (!(answer instanceof Promise)) return Boolean(answer);
    answer.catch(() => {});
    throw pluginError("Its `recognize` must not be async.");
  } catch (error) {
    throw pluginError(
      `The format ${name} failed while identifying the file. ${describeFailure(error, false)}`,
    );
  }
}

/** A plugin's format under its full name. One that gives nothing to check would pass every file as clean. */
export const guardedFormat = (name: string, format: Format): Format => ({
  name,
  extensions: format.extensions,
  recognize: (head) => recognizes(name, format, head),
  remove: format.remove?.bind(format),
  async open(bytes, options) {
    const document = await format.open(bytes, options);
    const hasPages = document?.pageCount !== undefined;
    if (hasPages === !!document?.page && (hasPages || document?.texts || document?.attachments))
      return document;
    const reason = `The format ${name} must provide \`texts\`, \`attachments\`, or both \`pageCount\` and \`page\`.`;
    throw pluginError(reason);
  },
});
