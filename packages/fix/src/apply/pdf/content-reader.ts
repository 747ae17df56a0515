import type { Instruction } from "@redact-audit/backends/pdf/syntax/operands";
import { Tokenizer } from "@redact-audit/backends/pdf/syntax/tokenizer";
import { writeContent } from "./content-writer.ts";
import { PAINT_OPERATORS, PATH_OPERATORS } from "./paths.ts";

/** What builds, places or colors a path. No edit goes back to one of these once the path is painted. */
const DRAWING = new Set([
  ...PATH_OPERATORS,
  ...PAINT_OPERATORS,
  ..."q Q cm w J j M d g G rg RG k K".split(" "),
]);
/** A run of this many drawing instructions is merged once its last path is painted. */
const LONG_RUN = 256;

/**
 * A stream's instructions, to edit and write back. A map has millions, so each long run of finished paths
 * becomes one entry that has only their source. `follow` sees every instruction before that.
 */
export function readContent(
  content: string,
  follow: (instruction: Instruction) => void = () => {},
): Instruction[] {
  const tokenizer = new Tokenizer(content);
  const instructions: Instruction[] = [];
  let run = 0;
  for (let next = tokenizer.next(); next; next = tokenizer.next()) {
    instructions.push(next);
    follow(next);
    run = DRAWING.has(next.operator) ? run + 1 : 0;
    if (run < LONG_RUN || !PAINT_OPERATORS.has(next.operator)) continue;
    const source = writeContent(instructions.splice(-run));
    instructions.push({ operator: "", operands: [], source });
    run = 0;
  }
  return instructions;
}
