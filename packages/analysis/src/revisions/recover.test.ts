import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { expect, test } from "vitest";
import { recover } from "./recover.ts";

const OLD_PAGE = { text: () => "Ines Marlowe", words: () => [], scans: () => [] };

async function recovered(remnant) {
  const host = {
    pageCount: 0,
    redactedPages: [],
    problems: [],
    view: async (_number, _page, use) => use(OLD_PAGE),
  };
  const open = async () => ({ problems: [] });
  const { losses, texts } = await recover([{ location: "object 7", open, ...remnant }], host);
  return { losses, texts, problems: host.problems };
}

test.each([
  [{ kind: "page" }, { former: true }],
  [{ kind: "content" }, { former: true }],
  [{ kind: "content", spare: true }, {}],
])("what is recovered from %j is marked %j", async (remnant, former) => {
  const place = { location: "object 7", text: "Ines Marlowe", ...former };
  expect(await recovered(remnant)).toEqual({
    losses: [{ ...place, fate: "unplaced" }],
    texts: [{ ...place, kind: "content" }],
    problems: [],
  });
});

test("a problem keeps its code, and an unexpected error's message is withheld", async () => {
  const failing = async (kind, error) =>
    (await recovered({ kind, open: () => Promise.reject(error) })).problems;
  expect(await failing("page", new UnreadableError({ code: "damaged", reason: "It is damaged." }))).toEqual([
    { code: "damaged", reason: "In object 7: It is damaged.", former: true },
  ]);
  expect(await failing("inset", new Error("Ines Marlowe"))).toEqual([
    { code: "render-failed", reason: "In object 7: It could not be rendered." },
  ]);
});
