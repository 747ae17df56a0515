import { ocr, openWith, shape } from "@redact-audit/backends";
import type { ActiveDetector, Plan } from "@redact-audit/core/audit/plan";
import { pastLimit } from "@redact-audit/core/model/limits";
import { type BackendDocument, UnreadableError } from "@redact-audit/core/plugin";
import { addPlugin, builtIns, isFromPlugin } from "../config/catalogue.ts";
import type { Settings } from "../config/settings.ts";
import { announceDetector, announceProgress } from "./host.ts";

function found<T>(known: Map<string, T>, name: string): T {
  const value = known.get(name);
  if (value) return value;
  throw new UnreadableError(`A worker could not find ${name}. Its plugin changed during the run.`);
}

/** A detector may read a long file's pages again, or an attachment's. Each gets its own `pageSeconds`. */
function announcingPages(source: BackendDocument): BackendDocument {
  const page = source.page.bind(source);
  source.page = (number) => {
    announceProgress();
    return page(number);
  };
  const remnants = source.remnants?.bind(source);
  source.remnants = async () =>
    ((await remnants?.()) ?? []).map((remnant) => ({
      ...remnant,
      open(placement) {
        announceProgress();
        return remnant.open(placement);
      },
    }));
  return source;
}

/** Turns settings, which are data, into the code that they name. */
export async function planOf(settings: Settings): Promise<Plan> {
  const { terms, allow, reveal, keepsText, verbose, limits, password } = settings;
  const catalogue = builtIns();
  for (const file of settings.plugins) await addPlugin(catalogue, file);
  const backend = found(catalogue.backends, settings.backend);
  const detectors: ActiveDetector[] = [];
  for (const { id, severity, options } of settings.detectors) {
    const detector = found(catalogue.detectors, id);
    detectors.push({
      id,
      detector,
      severity,
      options: (await detector.meta.options?.parseAsync(options)) ?? options,
    });
  }
  const open = async (bytes: Uint8Array): Promise<BackendDocument> => {
    const source = await openWith(backend, bytes, { password, limits });
    if (source.pageCount <= limits.pages) return announcingPages(source);
    await source.close();
    throw new UnreadableError(pastLimit("pages", limits, "The number of pages"));
  };
  const onDetector = (id: string): void => announceDetector(isFromPlugin(id) ? id : undefined);
  return {
    detectors,
    terms,
    allow,
    reveal,
    keepsText,
    verbose,
    limits,
    engines: { ocr, shape, open },
    onDetector,
  };
}
