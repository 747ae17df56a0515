import { LEVELS } from "@redact-audit/core/config/config";
import { configSchema } from "@redact-audit/core/config/schema";
import { FORMATS } from "@redact-audit/reporters/formats";
import { z } from "zod";
import { builtIns } from "./catalog.ts";

/** Draft 7 is the newest that every editor's YAML support reads. */
const jsonSchemaOf = (schema) =>
  z.toJSONSchema(schema, { target: "draft-7", io: "input", unrepresentable: "any" });

const ref = (name) => ({ $ref: `#/definitions/${name}` });

const entryWith = (options) => [
  ref("level"),
  { type: "array", items: [ref("level"), options], minItems: 1, maxItems: 2 },
];

/** Offers the names that are built in, and takes a plugin's or a path too. */
const offering = (names) => ({ anyOf: [{ enum: [...names] }, { type: "string", pattern: "[./\\\\]" }] });

function optionsOf({ options = z.strictObject({}), listOptions = [] }) {
  // Options merge over an earlier entry's, so no one entry needs any of them.
  const { $schema: _, required: __, ...schema } = jsonSchemaOf(options);
  for (const key of listOptions) {
    const { description, ...list } = schema.properties[key];
    schema.properties[key] = { description, anyOf: [list, { type: "string" }] };
  }
  return { ...schema, additionalProperties: false };
}

/** What redactrc.schema.json must contain: the config's own schema, with what the built-ins add to it. */
export function configJsonSchema() {
  const { detectors, presets, backends } = builtIns();
  const schema = jsonSchemaOf(configSchema);
  const { properties } = schema;
  const preset = offering(presets.keys());
  const known = {
    extends: { anyOf: [preset, { type: "array", items: preset }] },
    backend: offering(backends.keys()),
    detectors: {
      type: "object",
      properties: Object.fromEntries(
        [...detectors].map(([id, { meta }]) => [
          id,
          { description: meta.description, anyOf: entryWith(optionsOf(meta)) },
        ]),
      ),
      patternProperties: { "/": { anyOf: entryWith({ type: "object" }) } },
      additionalProperties: false,
    },
    allow: properties.allow,
    limits: properties.limits,
  };
  properties.allow.items.properties.detector = offering(detectors.keys());
  properties.reports.items.properties.format = offering(FORMATS.keys());
  const definitions = { level: { enum: LEVELS } };
  for (const [key, definition] of Object.entries(known)) {
    definitions[key] = { description: properties[key].description, ...definition };
    properties[key] = ref(key);
    properties.overrides.items.properties[key] = ref(key);
  }
  return { $schema: schema.$schema, title: "The config of redact-audit", ...schema, definitions };
}
