// Finds, and can rewrite, every string that a file shows in a font: on pages, in forms, patterns and appearances.
import { type Instruction, nameOf, type Operand } from "@redact-audit/backends/pdf/syntax/operands";
import type { PDFDocument, PDFObject } from "mupdf";
import { readContent } from "./content-reader.ts";
import { write, writeContent } from "./content-writer.ts";
import { addContent, contentOf, resourceOf } from "./objects.ts";
import type { Reachable } from "./reachable.ts";

const SHOWING = new Set(["Tj", "TJ", "'", '"']);
const MAY_SHOW = /Tj|TJ|Do|['"]/;

/** What to do with the strings of one font. It returns the string to show instead. */
type StringVisitor = (bytes: string) => string;

interface Walk {
  visitorOf(font: PDFObject): StringVisitor | undefined;
  /** The forms that have been walked, by object number. */
  seen: Set<number>;
}

function show(instruction: Instruction, visit: StringVisitor): boolean {
  let isChanged = false;
  const change = (item: Operand): Operand => {
    if (Array.isArray(item)) return item.map(change);
    const changed = typeof item === "string" ? visit(item) : item;
    isChanged ||= changed !== item;
    return changed;
  };
  const operands = instruction.operands.map(change);
  if (isChanged) instruction.source = write(instruction.operator, ...operands);
  return isChanged;
}

/** Returns the new content if a string changed. A form inherits the font in force. */
function walkContent(walk: Walk, content: string, resources: PDFObject, inherited?: StringVisitor) {
  if (!MAY_SHOW.test(content)) return undefined;
  const saved: (StringVisitor | undefined)[] = [];
  const byName = new Map<string, StringVisitor | undefined>();
  let [visit, isChanged] = [inherited, false];
  const instructions = readContent(content, (instruction) => {
    const { operator } = instruction;
    const name = nameOf(instruction.operands[0]);
    if (operator === "q") saved.push(visit);
    else if (operator === "Q" && saved.length > 0) visit = saved.pop();
    else if (operator === "Tf") {
      if (!byName.has(name)) byName.set(name, walk.visitorOf(resourceOf(resources, "Font", name)));
      visit = byName.get(name);
    } else if (operator === "gs") {
      const font = resourceOf(resources, "ExtGState", name).get("Font");
      if (font.isArray()) visit = walk.visitorOf(font.get(0));
    } else if (operator === "Do") {
      const form = resourceOf(resources, "XObject", name);
      if (form.get("Subtype").asName() === "Form") walkStream(walk, form, resources, visit);
    } else if (visit && SHOWING.has(operator) && show(instruction, visit)) isChanged = true;
  });
  return isChanged ? writeContent(instructions) : undefined;
}

function walkStream(walk: Walk, stream: PDFObject, outer: PDFObject, inherited?: StringVisitor): void {
  if (!stream.isStream() || walk.seen.has(stream.asIndirect())) return;
  walk.seen.add(stream.asIndirect());
  const own = stream.get("Resources");
  const changed = walkContent(walk, contentOf(stream), own.isNull() ? outer : own, inherited);
  if (changed !== undefined) stream.writeStream(Buffer.from(changed, "latin1"));
}

export function eachShownString(
  document: PDFDocument,
  all: readonly Reachable[],
  visitorOf: Walk["visitorOf"],
  onStep: () => void,
): void {
  const walk = { visitorOf, seen: new Set<number>() };
  for (const { object } of all) {
    const contents = object.get("Contents");
    if (!contents.isStream() && !contents.isArray()) continue;
    const changed = walkContent(walk, contentOf(contents), object.getInheritable("Resources"));
    if (changed !== undefined) object.put("Contents", addContent(document, changed));
    onStep();
  }
  // A field's appearance may leave its fonts to the form.
  const formResources = document.getTrailer().get("Root", "AcroForm", "DR");
  for (const { object, key, isContent, resources } of all) {
    if (isContent && key !== "Contents")
      walkStream(walk, object, resources && !resources.isNull() ? resources : formResources);
  }
}
