import path from "node:path";
import { type Plugin, z } from "@redact-audit/analysis/plugin";
import { errorAt, type Place, UsageError } from "@redact-audit/core/config/usage-error";
import { validate } from "@redact-audit/core/config/validate";
import { guarded, NAME } from "./plugin-guard.ts";
import { importDefault, resolveModule, whyNotLoaded } from "./user-code.ts";
import { shownPath } from "./user-file.ts";

const API_VERSION = 1;

const name = z.string().regex(NAME, "use lowercase letters, digits and hyphens.");
const isFunction = (value: unknown): boolean => typeof value === "function";
const callable = z.custom(isFunction, "it must be a function.");
const having = (method: string) => (value: unknown) => isFunction(Object(value)[method]);

const codeMeta = z.object({
  severity: z.enum(["error", "warning", "info", "note", "incomplete"]),
  reason: z.string().optional(),
  advice: z.string().optional(),
  ownFingerprints: z.boolean().optional(),
});

const pluginSchema = z.strictObject({
  name,
  apiVersion: z.literal(API_VERSION),
  detectors: z
    .array(
      z.object({
        meta: z.object({
          id: name,
          description: z.string(),
          severity: z.enum(["error", "warning", "info"]),
          advice: z.string().optional(),
          codes: z.record(name, codeMeta).optional(),
          needs: z.array(z.string()).optional(),
          options: z.custom(having("safeParseAsync"), "it must be a zod schema.").optional(),
          title: z.string().optional(),
          infoWhenOff: z.boolean().optional(),
          optIn: z.boolean().optional(),
          needsTerms: z.boolean().optional(),
          needsOriginals: z.boolean().optional(),
          concealed: z.enum(["covered", "hidden"]).optional(),
          removal: z.enum(["bar", "erase", "none"]).optional(),
          listOptions: z.array(z.string()).optional(),
        }),
        create: callable,
        learn: callable.optional(),
        checkName: callable.optional(),
      }),
    )
    .optional(),
  backends: z.array(z.object({ name, capabilities: z.array(z.string()), open: callable })).optional(),
  formats: z
    .array(
      z.object({
        name,
        extensions: z.array(z.string().regex(/^\.[a-z0-9.]+$/, "write it in lower case, with its dot.")),
        recognize: callable,
        open: callable,
        remove: callable.optional(),
      }),
    )
    .optional(),
  reporters: z
    .record(
      z.string(),
      z.custom(
        (value) => isFunction(value) || having("stream")(value),
        "it must be a function, or have `stream`.",
      ),
    )
    .optional(),
  presets: z.record(z.string(), z.unknown()).optional(),
});

/** The file of the plugin that a config in `folder` names, by path or as a package. */
export async function findPlugin(entry: string, folder: string, place: Place): Promise<string> {
  const file =
    (await resolveModule(entry, folder)) ?? (await resolveModule(path.resolve(folder, entry), folder));
  if (file) return file;
  const isPath = entry.startsWith(".") || path.isAbsolute(entry);
  const advice = isPath ? "Its path is relative to the config." : `Install it: npm install ${entry}`;
  throw errorAt(place, `the plugin "${entry}" was not found. ${advice}`);
}

export async function loadPlugin(file: string): Promise<Plugin> {
  const source = `The plugin ${shownPath(file)}`;
  const plugin = await importDefault(file).catch((error) => {
    throw new UsageError(`${source} could not be loaded. ${whyNotLoaded(error)}`);
  });
  const { apiVersion } = Object(plugin);
  if (apiVersion === undefined) {
    throw new UsageError(
      `${source} has no apiVersion. It must end with: export default definePlugin({ name, apiVersion: 1 })`,
    );
  }
  if (apiVersion !== API_VERSION) {
    throw new UsageError(
      `${source} has apiVersion ${JSON.stringify(apiVersion)}, and this redact-audit supports ${API_VERSION}. Use matching releases.`,
    );
  }
  await validate(pluginSchema, { ...Object(plugin) }, (keys) => ({ source, keys }));
  const { detectors } = plugin as Plugin;
  return { ...(plugin as Plugin), detectors: detectors?.map(guarded) };
}
