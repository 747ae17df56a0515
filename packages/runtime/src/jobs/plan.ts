import { UnreadableError } from "@redact-audit/analysis/plugin";
import { formatsWith, openFile } from "@redact-audit/backends";
import { enginesWith } from "@redact-audit/backends/engines";
import { textFormat } from "@redact-audit/backends/text/format";
import type { ActiveDetector, Plan } from "@redact-audit/core/audit/plan";
import type { BackendPage } from "@redact-audit/core/model/backend";
import type { OpenFile } from "@redact-audit/core/model/format";
import type { FileKnowledge } from "@redact-audit/core/model/knowledge";
import { pastLimit } from "@redact-audit/core/model/limits";
import { addPlugin, builtIns, type Catalog, isFromPlugin } from "../config/catalog.ts";
import type { Settings } from "../config/settings.ts";
import { announceDetector, announceProgress } from "./host.ts";

export interface LoadedPlan {
  plan: Plan;
  catalog: Catalog;
}

function found<T>(known: Map<string, T>, name: string): T {
  const value = known.get(name);
  if (value) return value;
  throw new UnreadableError({
    code: "plugin-changed",
    reason: `A worker could not find ${name}, because its plugin changed during the run. Run the audit again.`,
  });
}

/** The model of a page with more paints is collected before the next is built, or both would be in memory. */
const CROWDED_PAINTS = 100_000;
let wasCrowded = false;

/** In bytes. V8 lets about twice this much of unused pictures pile up before it collects them. */
const LARGE_PICTURES = 30e6;

/** A crowded page leaves little room, so its large pictures are collected before more are made. */
function collectingPictures(page: BackendPage): BackendPage {
  const render = page.render.bind(page);
  let bytes = 0;
  page.render = async (views) => {
    if (bytes > LARGE_PICTURES) {
      globalThis.gc?.();
      bytes = 0;
    }
    const pictures = await render(views);
    for (const { data } of pictures) bytes += data.length;
    return pictures;
  };
  return page;
}

/** A detector may read a long file's pages again, or an attachment's. Each gets its own `pageSeconds`. */
function announcingPages(source: OpenFile): OpenFile {
  const page = source.page.bind(source);
  source.page = async (number) => {
    announceProgress();
    if (wasCrowded) globalThis.gc?.();
    wasCrowded = false;
    const opened = await page(number);
    wasCrowded = opened.content.paints.length > CROWDED_PAINTS;
    return wasCrowded ? collectingPictures(opened) : opened;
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
export async function loadPlan(settings: Settings): Promise<LoadedPlan> {
  const { terms, allow, reveal, keepsText, verbose, ocr, limits, password, knowledge = [] } = settings;
  const catalog = builtIns();
  for (const file of settings.plugins) await addPlugin(catalog, file);
  const formats = formatsWith(found(catalog.backends, settings.backend), catalog.formats.values());
  if (settings.mayBeText) formats.push(textFormat);
  const detectors: ActiveDetector[] = [];
  for (const { id, severity, options } of settings.detectors) {
    const detector = found(catalog.detectors, id);
    detectors.push({
      id,
      detector,
      severity,
      options: (await detector.meta.options?.parseAsync(options)) ?? options,
      learned: knowledge.flatMap(({ path, values }) =>
        Object.hasOwn(values, id) ? { path, value: values[id] } : [],
      ),
    });
  }
  const open = async (bytes: Uint8Array): Promise<OpenFile> => {
    const source = await openFile(formats, bytes, { password, limits });
    if (source.pageCount <= limits.pages) return announcingPages(source);
    await source.close();
    throw new UnreadableError(pastLimit("pages", limits, "The number of pages"));
  };
  const learning = new Map<string, FileKnowledge[]>();
  for (const file of knowledge) learning.set(file.path, [...(learning.get(file.path) ?? []), file]);
  const onDetector = (id: string): void => announceDetector(isFromPlugin(id) ? id : undefined);
  const plan: Plan = {
    detectors,
    terms,
    allow,
    reveal,
    keepsText,
    verbose,
    ocr,
    limits,
    learning,
    formats,
    engines: enginesWith(open),
    onDetector,
  };
  return { plan, catalog };
}
