import { annotationCases } from "./annotations.ts";
import type { ConformanceCase } from "./case.ts";
import { damageCases } from "./damage.ts";
import { fileCases } from "./files.ts";
import { imageCases } from "./images.ts";
import { limitCases } from "./limits.ts";
import { placementCases } from "./placement.ts";
import { shapeCases } from "./shapes.ts";
import { storedDataCases } from "./stored-data.ts";
import { textCases } from "./text.ts";
import { viewerCases } from "./viewers.ts";
import { viewCases } from "./views.ts";

export type { ConformanceCase };

/**
 * What a backend with the `content` and `render` capabilities must do. Cases named "objects:" apply only if
 * it also has that capability. They work with any test runner.
 */
export const conformanceCases: readonly ConformanceCase[] = [
  ...fileCases,
  ...placementCases,
  ...textCases,
  ...shapeCases,
  ...imageCases,
  ...annotationCases,
  ...viewerCases,
  ...viewCases,
  ...damageCases,
  ...limitCases,
  ...storedDataCases,
];
