import type { ServerFacts } from "../../page.ts";

export const ROOT = document.getElementById("app") as HTMLElement;

export const SERVER: ServerFacts = JSON.parse(ROOT.dataset.server ?? "");
