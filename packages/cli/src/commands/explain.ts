import { type DetectorMeta, z } from "@redact-audit/analysis/plugin";
import { groupBy } from "@redact-audit/core/collections/group-by";
import { nearestName } from "@redact-audit/core/config/nearest";
import { UsageError } from "@redact-audit/core/config/usage-error";
import { adviceFor } from "@redact-audit/core/model/finding-advice";
import { UNREAD_CODES } from "@redact-audit/core/model/unread-codes";
import { printable } from "@redact-audit/core/text/printable";
import { FORMATS } from "@redact-audit/reporters/formats";
import type { Catalog } from "@redact-audit/runtime/config/catalog";
import { loadSetup } from "@redact-audit/runtime/config/setup";
import type { Command } from "commander";
import { EXIT } from "../terminal/exit-codes.ts";
import { writeStdout } from "../terminal/streams.ts";
import { addFlags, choicesOf, type Flags } from "./flags.ts";

type Schema = z.core.JSONSchema.JSONSchema;

function describeType(schema: Schema): string {
  const { enum: choices, anyOf, items, type = "any", minimum, maximum } = schema;
  if (choices) return choices.join(" | ");
  if (anyOf) return anyOf.map(describeType).join(" or ");
  if (typeof items === "object" && !Array.isArray(items)) return `list of ${describeType(items)}`;
  return minimum !== undefined && maximum !== undefined
    ? `${type} from ${minimum} to ${maximum}`
    : String(type);
}

function describeOptions({ options }: DetectorMeta): string[] {
  const properties = options && z.toJSONSchema(options, { io: "input", unrepresentable: "any" }).properties;
  const lines = Object.entries(properties ?? {}).flatMap(([name, schema]) => {
    if (typeof schema !== "object") return [];
    const fallback = schema.default === undefined ? "" : ` (default: ${JSON.stringify(schema.default)})`;
    return [
      `  ${name}: ${describeType(schema)}${fallback}`,
      ...(schema.description ? [`    ${schema.description}`] : []),
    ];
  });
  return lines.length > 0 ? ["", "Options:", ...lines] : [];
}

function describeCodes({ codes = {} }: DetectorMeta): string[] {
  const width = Math.max(...Object.keys(codes).map((code) => code.length));
  const lines = Object.entries(codes).map(([code, { severity, reason = "" }]) =>
    `  ${code.padEnd(width)}  ${severity.padEnd("incomplete".length)}  ${reason}`.trimEnd(),
  );
  return lines.length > 0 ? ["", "Codes:", ...lines] : [];
}

function describeDetector(id: string, meta: DetectorMeta, level: string): string[] {
  const advice = meta.advice ? ["", `What to do: ${meta.advice}`] : [];
  return [
    `${id} (${level})`,
    "",
    meta.description,
    ...advice,
    ...describeOptions(meta),
    ...describeCodes(meta),
  ];
}

interface CodeUse {
  code: string;
  severity: string;
  reason: string;
  /** A detector's id, or words for what else gives the code. */
  id: string;
  advice?: string;
}

function codeUses({ detectors }: Catalog): CodeUse[] {
  return [
    ...[...detectors].flatMap(([id, { meta }]) =>
      Object.entries(meta.codes ?? {}).map(([code, { severity, reason = meta.description }]) => ({
        code,
        severity,
        reason,
        id,
        advice: severity === "error" || severity === "warning" ? adviceFor(meta, code) : undefined,
      })),
    ),
    ...Object.entries(UNREAD_CODES).map(([code, reason]) => ({
      code,
      severity: "note",
      reason,
      id: "the reader of the file's format",
      advice: "Remove that part, or check it with another tool.",
    })),
  ];
}

/** Several detectors may share a code, with one meaning or with their own. */
function describeCode(code: string, catalog: Catalog): string[] {
  const known = codeUses(catalog);
  const uses = known.filter((use) => use.code === code);
  if (uses.length === 0) {
    const nearest = nearestName(code, [...catalog.detectors.keys(), ...known.map((use) => use.code)]);
    const hint = nearest ? `Did you mean "${nearest}"?` : "`audit explain` lists the detectors.";
    throw new UsageError(`There is no detector or code "${code}". ${hint}`);
  }
  const meanings = [...groupBy(uses, ({ severity, reason }) => `${severity} ${reason}`).values()];
  const lines = meanings.flatMap(([{ severity, reason, advice }, ...others], at) => {
    const ids = meanings[at].map(({ id }) => id).join(", ");
    return [
      `${code} (${severity})`,
      "",
      reason,
      "",
      `Given by: ${ids}`,
      ...(advice && others.length === 0 ? [`What to do: ${advice}`] : []),
      "",
    ];
  });
  return uses.every(({ severity }) => severity === "incomplete")
    ? lines.slice(0, -1)
    : [
        ...lines,
        "This config entry accepts everything with this code. Add `files` or `page` to narrow it:",
        `  allow: [{ code: ${code}, reason: why this is acceptable }]`,
      ];
}

function describeOne(name: string, catalog: Catalog, level: string): string[] {
  const meta = catalog.detectors.get(name)?.meta;
  return meta ? describeDetector(name, meta, level) : describeCode(name, catalog);
}

function describeAll(catalog: Catalog, levelOf: (id: string) => string): string[] {
  const { detectors, presets, backends, reporters } = catalog;
  const width = Math.max(...[...detectors.keys()].map((id) => id.length));
  return [
    "Detectors:",
    ...[...detectors].map(
      ([id, { meta }]) => `  ${id.padEnd(width)}  ${levelOf(id).padEnd(7)}  ${meta.description}`,
    ),
    "",
    `Presets:  ${[...presets.keys()].join(", ")}`,
    `Backends: ${[...backends.keys()].join(", ")}`,
    `Formats:  ${[...FORMATS.keys(), ...reporters.keys()].join(", ")}`,
    "",
    "`audit explain ID` shows a detector's options and codes, and what to do about its findings.",
    "`audit explain CODE` shows the rule behind a finding. --verbose shows each finding's code.",
  ];
}

export function define(command: Command): void {
  command.description(
    "Lists the detectors with their severity under the config, or describes a detector or a code.",
  );
  addFlags(command.argument("[id]", "a detector, or the code of a finding"), [
    "config",
    "noConfig",
    "preset",
    "backend",
  ]);
}

export async function run(command: Command): Promise<number> {
  const { catalog, corpusOf } = await loadSetup(choicesOf(command.opts<Flags>()));
  const { settings } = await corpusOf();
  const levelOf = (id: string): string =>
    settings.detectors.find((detector) => detector.id === id)?.severity ?? "off";
  const [id] = command.args;
  const lines = id === undefined ? describeAll(catalog, levelOf) : describeOne(id, catalog, levelOf(id));
  await writeStdout(`${lines.map(printable).join("\n")}\n`);
  return EXIT.passed;
}
