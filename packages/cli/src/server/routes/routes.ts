import type { Route } from "../route.ts";
import { audit, report } from "./audit.ts";
import { fix } from "./fix.ts";
import { render } from "./render.ts";
import { uploads } from "./uploads.ts";
import { widths } from "./widths.ts";

export const API = "/api/v1";

/** Each is at its name under `API`. */
export const ROUTES: Route[] = [audit, report, fix, render, widths, uploads];
