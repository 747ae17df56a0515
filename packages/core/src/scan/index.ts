// Work on grey pictures, for the detectors that read a scan's pixels.
export { findBlots } from "./blots.ts";
export { Levels } from "./levels.ts";
export { findMarks, type Marks, SURROUND } from "./marks.ts";
export { allButImages, isScanned } from "./overview.ts";
export { directionOfPrint } from "./print.ts";
export { blur, crop, keepThick, maskOf, shrink } from "./raster.ts";
export { type ReadLine, readMarks } from "./reading.ts";
