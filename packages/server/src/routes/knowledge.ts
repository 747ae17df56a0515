import type { FileKnowledge } from "@redact-audit/core/model/knowledge";
import type { Settings } from "@redact-audit/runtime/config/settings";
import { bytesInput } from "@redact-audit/runtime/inputs/input";
import { learnFiles } from "@redact-audit/runtime/learn/learn-files";
import { HttpError } from "../http/http-error.ts";
import type { RouteRequest } from "./route.ts";

type Call = Pick<RouteRequest<unknown>, "audits" | "setup" | "upload" | "originals" | "signal">;

/** What the upload teaches, with those of the request's originals that pair with it. */
export async function learnUpload(
  { audits, setup, upload, originals, signal }: Call,
  settings: Settings,
  hasOtherOriginals = false,
): Promise<FileKnowledge> {
  const [copy, ...others] = [upload, ...originals].map(({ name, bytes }) => bytesInput(name, bytes));
  const plain = { ...settings, knowledge: undefined, mayBeText: true };
  const learning = {
    pool: audits,
    catalog: setup.catalog,
    copies: [copy],
    originals: others,
    hasOtherOriginals,
    signal,
  };
  return (await learnFiles({ ...learning, settingsOf: async () => plain })).knowledge[0];
}

/** The settings, with what the request's own originals teach. */
export async function withOriginals(call: Call, settings: Settings): Promise<Settings> {
  const { upload, originals, setup } = call;
  const { knowledge = [], detectors } = settings;
  const learnsAlone = detectors.some(({ id }) => {
    const detector = setup.catalog.detectors.get(id);
    return detector?.learn && !detector.meta.needsOriginals;
  });
  if (originals.length === 0 && (!learnsAlone || knowledge.some(({ path }) => path === upload.name)))
    return settings;
  const own = await learnUpload(call, settings);
  if (originals.length > 0 && own.originals.length === 0 && own.incomplete.length === 0)
    throw new HttpError(422, "None of the originals pairs with the file, by name or by content.");
  return { ...settings, knowledge: [own, ...knowledge.filter(({ path }) => path !== upload.name)] };
}
