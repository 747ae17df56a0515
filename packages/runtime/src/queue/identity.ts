import { scryptSync } from "node:crypto";
import { inspect } from "node:util";
import type { Settings } from "../config/settings.ts";
import type { Setup } from "../config/setup.ts";
import { version } from "../files/installation.ts";
import { digestOfSettings } from "../run/settings-digest.ts";
import type { Identity } from "./protocol.ts";

const DIGEST_BYTES = 16;

/** Term lists and `allow` hold secrets, and whoever reads Redis could try guesses against a quick hash. */
const slowHash = (text: string, run: string): string =>
  scryptSync(text, run, DIGEST_BYTES).toString("base64url");

/** A digest of one file's settings that is the same on any machine, and does not depend on the password. */
export async function portableDigest(settings: Settings, run: string): Promise<string> {
  const terms = settings.terms.map((list) => ({ ...list, name: "" }));
  return slowHash(await digestOfSettings({ ...settings, terms, plugins: [], password: undefined }), run);
}

/** The code that is on this machine's disk now. */
export async function codeOf({ catalog }: Setup): Promise<Omit<Identity, "config">> {
  return {
    version: version(),
    build: await digestOfSettings({}),
    plugins: await digestOfSettings({ plugins: [...catalog.plugins.values()] }),
  };
}

/** Everything that two machines must share for a file to get the same result on both. */
export async function identityOf(setup: Setup, run: string): Promise<Identity> {
  const { settings } = await setup.corpusOf();
  const overrides = setup.layers.flatMap(({ scope, config }): readonly unknown[] =>
    scope.length > 0 ? [config] : (config.overrides ?? []),
  );
  const serialized = inspect(overrides, { depth: null, maxArrayLength: null, sorted: true });
  return {
    ...(await codeOf(setup)),
    config: slowHash((await portableDigest(settings, run)) + serialized, run),
  };
}

/** How ours differs from a run's, as a clause. */
export function differenceOf(ours: Identity, run: Identity): string | undefined {
  if (ours.version !== run.version) return `its version is ${ours.version}, and the run's is ${run.version}`;
  if (ours.build !== run.build) return `it and the run are different builds of version ${ours.version}`;
  if (ours.plugins !== run.plugins) return "its plugins differ from the run's";
  return ours.config === run.config ? undefined : "its config, flags or term lists differ from the run's";
}

/** The folder that the config's globs are relative to. */
export const configFolderOf = ({ layers }: Setup): string =>
  layers.findLast((layer) => layer.file && layer.scope.length === 0)?.folder ?? process.cwd();
