import { html } from "../../html/markup.ts";
import { ApiError, type Fields, messageOf } from "./api.ts";
import type { Desk } from "./desk.ts";
import { notify } from "./notice.ts";

/** Long enough for a browser to have begun saving. */
const KEEP_MILLISECONDS = 60_000;

const WORDS = {
  report: {
    working: "Writing the report…",
    done: "What was found is left out of it, and blanked in its pictures.",
  },
  fix: {
    working: "Mending a copy, and checking it again…",
    done: "It was checked again, and no leak was found. Look through it before you send it.",
  },
};

const REMEDIES = {
  force: "Mend it without its signature",
  rasterize: "Use pictures of those pages",
};

async function save(response: Response): Promise<string> {
  const name = decodeURIComponent(response.headers.get("content-disposition")?.split("''")[1] ?? "");
  const href = URL.createObjectURL(await response.blob());
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MILLISECONDS);
  return name;
}

export async function download(desk: Desk, route: keyof typeof WORDS, fields: Fields): Promise<void> {
  const { paper } = desk;
  if (!paper) return;
  notify(WORDS[route].working);
  try {
    const response = await paper.post(route, fields);
    const notices: string[] = JSON.parse(response.headers.get("audit-notices") ?? "[]");
    const words = [`Saved ${await save(response)}.`, WORDS[route].done, ...notices].join(" ");
    if (paper === desk.paper) notify(words, "clean");
  } catch (error) {
    const remedy = error instanceof ApiError && error.remedy;
    const wishes = remedy && JSON.stringify({ ...fields, [remedy]: true });
    const offer = remedy && html` <button type="button" data-mend="${wishes}">${REMEDIES[remedy]}</button>`;
    if (paper === desk.paper) notify([`Nothing was saved. ${messageOf(error)}`, offer], "incomplete");
  }
}
