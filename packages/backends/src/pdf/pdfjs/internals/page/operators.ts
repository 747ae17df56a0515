import { DAMAGED_OBJECT } from "../../../syntax/reasons.ts";
import { OPS, parser } from "../engine/engine.ts";
import { NO_XOBJECT, type WarningLog } from "../engine/engine-warnings.ts";
import type { Dict, OperatorList, Operators, PdfPage } from "../engine/parser-types.ts";
import { wasRepaired } from "../file/cross-references.ts";
import { type AnnotationSource, isHidden } from "./annotations.ts";
import { chooseAppearance } from "./appearances.ts";
import type { Evaluator } from "./evaluator.ts";
import { withSingleTilesAsForms } from "./single-tile-patterns.ts";

/** pdf.js's intent "any". With "display" it would keep some annotations for canvases of their own. */
const ANY_INTENT = 1;

/** A reference to nothing loses nothing. pdf.js skips a broken stream just as silently. */
const isBrokenStream = (value: unknown): boolean =>
  value !== null && value !== undefined && !(value instanceof parser.BaseStream);

function hasBrokenXObject(resources: Dict): boolean {
  const all = resources.get("XObject");
  return all instanceof parser.Dict && [...all.getKeys()].some((name) => isBrokenStream(all.get(name)));
}

/** Drops each `Q` that has no `q` in its own form: pdf.js's painter would undo the form's matrix with it. */
function balanced({ fnArray, argsArray }: Operators): Operators {
  const kept: Operators = { fnArray: [], argsArray: [] };
  const outer: number[] = [];
  let depth = 0;
  fnArray.forEach((operator, index) => {
    if (operator === OPS.dependency || (operator === OPS.restore && depth === 0)) return;
    if (operator === OPS.save) depth++;
    else if (operator === OPS.restore) depth--;
    else if (operator === OPS.paintFormXObjectEnd) depth = outer.pop() ?? 0;
    else if (operator === OPS.paintFormXObjectBegin) {
      outer.push(depth);
      depth = 0;
    }
    kept.fnArray.push(operator);
    kept.argsArray.push(argsArray[index]);
  });
  return kept;
}

async function contentOf(page: PdfPage, evaluator: Evaluator, task: object): Promise<OperatorList> {
  const stream = await page.getContentStream();
  const dictArray = [stream.dict?.get("Resources"), page.resources];
  const resources = dictArray[0]
    ? parser.Dict.merge({ xref: page.xref, dictArray, mergeSubDicts: true })
    : page.resources;
  const operatorList = new parser.OperatorList();
  await evaluator.getOperatorList({ stream, task, resources, operatorList });
  return operatorList;
}

/** All that a page paints. Each `beginAnnotation` has the annotation's index for its first argument. */
export async function operatorsOf(
  page: PdfPage,
  annotations: readonly AnnotationSource[],
  evaluator: Evaluator,
  warnings: WarningLog,
): Promise<Operators> {
  const task = new parser.WorkerTask("page");
  const operators = await contentOf(page, evaluator, task);
  for (const [index, source] of annotations.entries()) {
    if (isHidden(source)) continue;
    try {
      chooseAppearance(source, page.xref);
      const { opList } = await source.parsed.getOperatorList(evaluator, task, ANY_INTENT);
      opList.argsArray[opList.fnArray.indexOf(OPS.beginAnnotation)]?.splice(0, 1, index);
      operators.addOpList(opList);
    } catch (error) {
      warnings.warn(String(error));
      warnings.add(DAMAGED_OBJECT);
    }
  }
  const contents = [page.content].flat();
  const isMissing = warnings.hasSeen(NO_XOBJECT);
  const isBroken =
    contents.some(isBrokenStream) ||
    (isMissing && [...evaluator.resources].some(hasBrokenXObject)) ||
    // In a file that had to be repaired, what is missing may have been lost to the damage.
    (wasRepaired(page.xref) && (isMissing || contents.includes(null)));
  if (isBroken) warnings.add(DAMAGED_OBJECT);
  return balanced(withSingleTilesAsForms(balanced(operators)));
}
