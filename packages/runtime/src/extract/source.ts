import { UsageError } from "@redact-audit/core/config/usage-error";
import type { Settings } from "../config/settings.ts";
import type { Setup } from "../config/setup.ts";
import { findInputs } from "../inputs/find.ts";
import type { Input } from "../inputs/input.ts";
import type { Source } from "../pool/protocol.ts";

/** Without pixels, concealed text could not be distinguished from the rest, and would be shown. */
export async function settingsFor(input: Input, setup: Setup): Promise<Settings> {
  const { settings } = await setup.corpusOf(input.file, input.path);
  if (setup.catalog.backends.get(settings.backend)?.capabilities.includes("render")) return settings;
  throw new UsageError(
    `The backend ${settings.backend} cannot render pages, so it cannot detect concealed text. Choose another backend.`,
  );
}

/** It rejects with an `UnreadableError` for a download or a pipe that fails. */
export const sourceOf = async (input: Input, { limits }: Settings): Promise<Source> =>
  input.file === undefined ? input.read(limits) : input.file;

/** The one document that `name` means. */
export function oneInput(name: string | Input, setup: Setup): Input {
  const [input, another] = findInputs([name], setup);
  if (input && !another) return input;
  throw new UsageError(
    input ? `${name} matches several documents. Name only one.` : `No file matched ${name}.`,
  );
}
