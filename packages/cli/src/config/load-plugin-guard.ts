import {
  type Context,
  type Detector,
  type Handlers,
  type Observation,
  UnreadableError,
} from "@redact-audit/core/plugin";

const isBox = (value: unknown): boolean =>
  Array.isArray(value) && value.length === 4 && value.every(Number.isFinite);
const isText = (value: unknown): boolean => typeof value === "string";

/** What each field of a finding must be, if it is there. Reports are built on these. */
const FIELDS: Record<keyof Observation, [wanted: string, holds: (value: unknown) => boolean]> = {
  message: ["text", isText],
  text: ["text", isText],
  location: ["text", isText],
  bbox: ["four finite numbers", isBox],
  boxes: ["a list of boxes", (value) => Array.isArray(value) && value.every(isBox)],
  page: ["a whole number from 1", (value) => Number.isInteger(value) && Number(value) > 0],
  severity: ["error, warning or info", (value) => ["error", "warning", "info"].includes(value as string)],
  confidence: ["a number from 0 to 1", (value) => typeof value === "number" && value >= 0 && value <= 1],
};

function checkObservation(observation: Observation): void {
  for (const [field, [wanted, holds]] of Object.entries(FIELDS)) {
    const value = Object(observation)[field];
    if ((value !== undefined || field === "message") && !holds(value))
      throw new UnreadableError(`A finding's \`${field}\` must be ${wanted}.`);
  }
}

/** `{}` is how a detector says that it has nothing to do. Anything else that never runs is a slip. */
function checkHandlers(handlers: Handlers): void {
  if (handlers instanceof Promise) {
    handlers.catch(() => {});
    throw new UnreadableError("Its `create` must not be async. Do that work in a handler.");
  }
  const isObject = typeof handlers === "object" && handlers !== null;
  if (isObject && (handlers.page || handlers.document || Object.keys(handlers).length === 0)) return;
  throw new UnreadableError("Its `create` must return an object with a `page` or a `document` handler.");
}

/** A plugin's detector, whose slips make a file incomplete where they would have passed it as clean. */
export function guarded(detector: Detector): Detector {
  return {
    meta: detector.meta,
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
        // The page that it spoke of has gone to the host, so the next step must tell.
        if (wasLate)
          context.incomplete("It reported after its handler had returned. Await all that it starts.");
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
