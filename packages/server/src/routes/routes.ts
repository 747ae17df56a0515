import { audit, report } from "./audit.ts";
import { combine } from "./combine.ts";
import { doctor } from "./doctor.ts";
import { fix } from "./fix.ts";
import { fixAll } from "./fix-all.ts";
import { learn } from "./learn.ts";
import { pair, sketch } from "./pair.ts";
import { render } from "./render.ts";
import type { Route } from "./route.ts";
import { uploads } from "./uploads.ts";
import { widths } from "./widths.ts";
import { words } from "./words.ts";

export const ROUTES: Route[] = [
  audit,
  report,
  combine,
  sketch,
  pair,
  learn,
  fix,
  fixAll,
  render,
  widths,
  words,
  uploads,
  doctor,
];
