// A form can ask viewers to draw its fields from their values, so a field may show what its appearance lacks.
import type { Page } from "@redact-audit/core/api/page";
import { type Box, grow, overlaps } from "@redact-audit/core/geometry/box";
import { foldText } from "@redact-audit/core/text/fold";

/** In points: a region that reaches no farther into a field only touches its frame. */
const FRAME = 3;

/** Whether a field's appearance has other text than its value. LibreOffice leaves every appearance empty. */
export function hasOutdatedAppearance(page: Page, index: number): boolean {
  const { field } = page.annotations[index];
  if (!field) return false;
  const shown = page.paints.flatMap((paint) =>
    paint.kind === "text" && paint.annotation === index
      ? Array.from({ length: paint.count }, (_, at) => page.glyph(paint.first + at).text)
      : [],
  );
  // A check box draws one sign, whatever its value is called.
  if (shown.length === 1 || field.value === "Off") return false;
  return foldText(shown.join("")) !== foldText(field.value);
}

/** The values that go whole with a marked region, because nothing tells which part of them it covers. */
export function unplacedValuesIn(page: Page, region: Box): { index: number; value: string }[] {
  return page.annotations.flatMap(({ field, bbox }, index) =>
    field?.value && overlaps(grow(bbox, -FRAME * page.unit), region) && hasOutdatedAppearance(page, index)
      ? { index, value: field.value }
      : [],
  );
}
