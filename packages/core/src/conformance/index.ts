import { annotationCases } from "./annotations.ts";
import type { ConformanceCase } from "./case.ts";
import { damageCases } from "./damage.ts";
import { fileCases } from "./files.ts";
import { imageCases } from "./images.ts";
import { limitCases } from "./limits.ts";
import { placementCases } from "./placement.ts";
import { shapeCases } from "./shapes.ts";
import { storeCases } from "./stores.ts";
import { textCases } from "./text.ts";
import { viewCases } from "./views.ts";

export type { ConformanceCase };

/**
 * What a backend that claims `content` and `render` must do. Those named "objects:" ask nothing of one
 * that does not claim that too. The cases need no particular test runner.
 */
export const conformanceCases: readonly ConformanceCase[] = [
  ...fileCases,
  ...placementCases,
  ...textCases,
  ...shapeCases,
  ...imageCases,
  ...annotationCases,
  ...viewCases,
  ...damageCases,
  ...limitCases,
  ...storeCases,
];
