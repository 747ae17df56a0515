import type { ReportContext } from "@redact-audit/core/api/reporter";
import type { FileKnowledge } from "@redact-audit/core/model/knowledge";
import type { Corpus } from "@redact-audit/runtime/config/corpus";
import type { Settings } from "@redact-audit/runtime/config/settings";
import type { Setup } from "@redact-audit/runtime/config/setup";
import { hasTextName } from "@redact-audit/runtime/files/file-kind";
import type { Pool } from "@redact-audit/runtime/pool/pool";
import { z } from "zod";
import type { Form, Upload } from "../http/form.ts";
import type { Reply } from "../http/reply.ts";
import type { Sealer } from "../http/sealer.ts";
import type { UploadCache } from "../http/upload-cache.ts";

/** What every request shares. */
export interface Services {
  setup: Setup;
  /** The metadata of every known detector, by id. */
  detectors: ReportContext["detectors"];
  corpus: Corpus;
  /** The same under each preset, by its name. */
  presets: ReadonlyMap<string, Corpus & Pick<Setup, "failOn">>;
  /** The same with only the detectors that find covered text, for x-ray's shape. */
  covers: Corpus;
  /** For whole files. */
  audits: Pool;
  /** For single pages, so that viewing one never waits behind a long audit. */
  views: Pool;
  uploads: UploadCache;
  sealer: Sealer<FileKnowledge>;
}

/** One request. */
export interface RouteRequest<Fields> extends Services {
  upload: Upload;
  /** The files after the first, for a route that takes them. */
  moreFiles: readonly Upload[];
  originals: readonly Upload[];
  fields: Fields;
  /** Aborted when the client has gone. */
  signal: AbortSignal;
  /** The client's Accept header. */
  accept: string;
  /** The size of the largest upload. */
  mostBytes: number;
  /** Counts bytes that the route keeps in memory against the queue's limit. */
  hold(bytes: number): void;
}

/** A POST of a file and some fields. The server's checks and the OpenAPI description both come from this. */
export interface Route<Shape extends z.ZodRawShape = z.ZodRawShape> {
  name: string;
  /** The default is its name under `API`. */
  path?: string;
  /** Takes the place of the usual checks of the form, for a route that imitates another service. */
  readUpload?(form: Promise<Form>): Promise<Upload>;
  summary: string;
  description: string;
  fields: Shape;
  /** Whether the form may have files in the field `original` too. */
  takesOriginals?: boolean;
  /** Whether the field `file` may be repeated. */
  takesMoreFiles?: boolean;
  /** By media type. Those with no schema are files. */
  replies: Record<string, z.ZodType | undefined>;
  handle(call: RouteRequest<z.output<z.ZodObject<Shape>>>): Promise<Reply>;
}

export const API = "/api/v1";

export const pathOf = ({ name, path }: Route): string => path ?? `${API}/${name}`;

export const defineRoute = <Shape extends z.ZodRawShape>(route: Route<Shape>): Route<Shape> => route;

/** A text field that `parse` turns into a value. If it throws, the client gets `hint`. */
export const parsedField = <Value>(parse: (text: string) => Value, hint: string) =>
  z.string().transform((text, context) => {
    try {
      return parse(text);
    } catch {
      context.addIssue(hint);
      return z.NEVER;
    }
  });

export const box = z.array(z.number()).length(4).describe("[x0, y0, x1, y1] from the top left of the page.");
export const password = z.string().optional().describe("The password of an encrypted file.");
export const page = z.coerce.number().int().min(1).default(1).describe("Counts from 1.");

type ClientChoices = Partial<Pick<Settings, "password" | "pages" | "reveal" | "verbose">>;

/**
 * The server's settings with the few that a client may choose. `reveal` gives it the findings' text
 * and no more: the setting of that name would also let a plugin print to the server's log.
 */
export function settingsFor({ settings }: Corpus, choices: ClientChoices, upload?: Upload): Settings {
  const {
    password = settings.password,
    pages,
    reveal = settings.keepsText,
    verbose = settings.verbose,
  } = choices;
  const mayBeText = (upload && hasTextName(upload.name)) || undefined;
  const chosen = { password, pages, keepsText: reveal, verbose, mayBeText };
  // A worker prepares each settings object once.
  const isSame = Object.entries(chosen).every(
    ([key, value]) => settings[key as keyof typeof chosen] === value,
  );
  return isSame ? settings : { ...settings, ...chosen };
}

/** The name of a download that is made from `upload`, such as `motion.report.html`. */
export const nameAfter = (upload: Upload, ending: string): string =>
  `${upload.name.replace(/^.*\/|\.\w+$/gs, "")}.${ending}`;
