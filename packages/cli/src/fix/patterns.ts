import { UsageError } from "@redact-audit/core/config/usage-error";
import { escapeRegExp } from "@redact-audit/core/text/search";
import type { DetectorSetting } from "../config/settings.ts";
import type { Setup } from "../config/setup.ts";
import { withPlainPlus } from "../search/pattern.ts";

/** Reports give a pattern's name, and the pattern itself may be the secret. */
export const nameOfPattern = (index: number): string => `--pattern ${index + 1}`;

/** A pattern matches as it is typed too. Otherwise `$1,200` would match nothing, and the sum would stay. */
const orLiterally = (regex: string): string =>
  /^\(\?[ims]+\)/.test(regex) || escapeRegExp(regex) === regex
    ? regex
    : `${escapeRegExp(regex)}|${withPlainPlus(regex)}`;

/** A second `pii`, which finds these patterns alone, whatever the config makes of the first. */
export async function patternDetector(
  written: readonly string[],
  { catalogue }: Setup,
): Promise<DetectorSetting[]> {
  if (written.length === 0) return [];
  const patterns = written.map((regex, index) => ({
    name: nameOfPattern(index),
    regex: withPlainPlus(regex),
  }));
  const checked = await catalogue.detectors.get("pii")?.meta.options?.safeParseAsync({ patterns });
  const fault = checked?.error?.issues[0].message
    .replace(/^the pattern "([^"]*)"/, "$1")
    .replace("use literal", "list it in --terms");
  if (fault) throw new UsageError(fault);
  const widened = patterns.map(({ name }, index) => ({ name, regex: orLiterally(written[index]) }));
  return [{ id: "pii", severity: "error", options: { kinds: [], patterns: widened, ocr: true } }];
}
