import { unknownName } from "@redact-audit/core/config/nearest";
import { UsageError } from "@redact-audit/core/config/usage-error";
import { type DetectorMeta, z } from "@redact-audit/core/plugin";
import type { Command } from "commander";
import type { Catalogue } from "../config/catalogue.ts";
import { loadSetup } from "../config/setup.ts";
import { FORMATS } from "../reporters/formats.ts";
import { EXIT } from "../run/gate.ts";
import { writeStdout } from "../terminal/streams.ts";
import { printable } from "../text/printable.ts";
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
    const usual = schema.default === undefined ? "" : ` (default: ${JSON.stringify(schema.default)})`;
    return [
      `  ${name}: ${describeType(schema)}${usual}`,
      ...(schema.description ? [`    ${schema.description}`] : []),
    ];
  });
  return lines.length > 0 ? ["", "Options:", ...lines] : [];
}

function describeOne(id: string, { detectors }: Catalogue, level: string): string[] {
  const meta = detectors.get(id)?.meta;
  if (!meta) throw new UsageError(unknownName("detector", id, detectors.keys()));
  const advice = meta.advice ? ["", `What to do: ${meta.advice}`] : [];
  return [`${id} (${level})`, "", meta.description, ...advice, ...describeOptions(meta)];
}

function describeAll(catalogue: Catalogue, levelOf: (id: string) => string): string[] {
  const { detectors, presets, backends, reporters } = catalogue;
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
    "`audit explain ID` gives a detector's options, and what to do about its findings.",
  ];
}

export function define(command: Command): void {
  command.description("Lists the detectors with their severity under the config, or describes one.");
  addFlags(command.argument("[id]", "a detector"), ["config", "noConfig", "preset", "backend"]);
}

export async function run(command: Command): Promise<number> {
  const { catalogue, corpusOf } = await loadSetup(choicesOf(command.opts<Flags>()));
  const { settings } = await corpusOf();
  const levelOf = (id: string): string =>
    settings.detectors.find((detector) => detector.id === id)?.severity ?? "off";
  const [id] = command.args;
  const lines = id === undefined ? describeAll(catalogue, levelOf) : describeOne(id, catalogue, levelOf(id));
  await writeStdout(`${lines.map(printable).join("\n")}\n`);
  return EXIT.passed;
}
