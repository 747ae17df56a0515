// The work on gray pictures that plugins get, as `ink`.
export { findBars } from "./bars.ts";
export { findComponents } from "./connected-components.ts";
export { blur, fillStrokes, keepThick, maskOf, shrink } from "./filters.ts";
export { Levels } from "./levels.ts";
export { findMarks, type Marks, SURROUND } from "./marks.ts";
export { allButImages, isScanned } from "./overview.ts";
export { picturedBars } from "./pictured-bars.ts";
export { directionOfPrint } from "./print.ts";
export { crop, placeOf } from "./raster.ts";
export { linesRead, type ReadLine, readMarks } from "./reading.ts";
