// The work on grey pictures that plugins get, as `ink`.
export { Levels } from "../scan/levels.ts";
export { findMarks, type Marks, SURROUND } from "../scan/marks.ts";
export { allButImages, isScanned } from "../scan/overview.ts";
export { directionOfPrint } from "../scan/print.ts";
export { blur, crop, keepThick, maskOf, shrink } from "../scan/raster.ts";
export { type ReadLine, readMarks } from "../scan/reading.ts";
