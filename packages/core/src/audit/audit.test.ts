import { expect, test } from "vitest";
import { DEFAULT_LIMITS } from "../model/limits.ts";
import { UnreadableError } from "../model/unreadable.ts";
import { Audit } from "./audit.ts";

// A file here is JSON: its texts, and the files within it.
const bytesOf = (file) => new TextEncoder().encode(JSON.stringify(file));

async function open(bytes) {
  const { texts = [], files = [], unread = [], locked } = JSON.parse(new TextDecoder().decode(bytes));
  if (locked) throw new UnreadableError({ code: "locked", reason: "The file is locked." });
  return {
    pageCount: 0,
    problems: [],
    texts: async () => texts.map((text, index) => ({ text, location: `line ${index + 1}` })),
    attachments: async () =>
      files.map((file, index) => ({
        location: `attachment ${index + 1}`,
        kind: "document",
        former: file.former,
        read: async () => bytesOf(file),
      })),
    unread: async () => unread,
    close: async () => {},
  };
}

async function findName(context, document) {
  for (const { text, location } of await document.texts())
    if (text === "Ines Marlowe") context.report({ message: "A name.", text, location });
}

async function outcomeOf(file, { handler = findName, limits, allow = [] } = {}) {
  const detector = {
    meta: { id: "name", severity: "error" },
    create: (context) => ({ document: (document) => handler(context, document) }),
  };
  const plan = {
    detectors: [{ id: "name", severity: "error", detector }],
    allow,
    limits: { ...DEFAULT_LIMITS, ...limits },
    engines: { open, viewDocument: (source) => source },
  };
  return new Audit(await open(bytesOf(file)), "a", plan).whole();
}

async function audit(file, options) {
  const { findings, incomplete } = await outcomeOf(file, options);
  return {
    findings: findings.map(({ location, attachment, former }) => [location, attachment, former]),
    incomplete,
  };
}

test("embedded files are audited at any depth, though no detector asks", async () => {
  const nested = (text) => ({ files: [{}, { former: true, files: [{ texts: [text] }] }] });
  expect(await audit(nested("Ines Marlowe"))).toEqual({
    findings: [["attachment 2, attachment 1, line 1", "attachment 2", true]],
    incomplete: [],
  });
  expect(await audit(nested("A witness"))).toEqual({ findings: [], incomplete: [] });
});

test("unread parts ask for review, with the way to each, unless `allow` names their code", async () => {
  const unread = [{ code: "private-data", location: "object 4" }];
  const notesOf = async (allow) => (await outcomeOf({ unread, files: [{}, { unread }] }, { allow })).notes;
  const note = { code: "private-data", locations: ["attachment 2, object 4", "object 4"] };
  expect(await notesOf([{ detector: "name" }, { code: "other" }, {}])).toMatchObject([
    { ...note, review: true },
  ]);
  expect((await notesOf([{ code: "private-data" }])).map(({ code, review }) => [code, review])).toEqual([
    ["private-data", undefined],
  ]);
});

test("an attachment that a detector hands in is not audited twice", async () => {
  async function handler(context, document) {
    await findName(context, document);
    for (const { read, location } of await document.attachments())
      await context.auditEmbedded(await read(), location);
  }
  const { findings } = await audit({ files: [{ texts: ["Ines Marlowe"] }] }, { handler });
  expect(findings).toEqual([["attachment 1, line 1", "attachment 1", undefined]]);
});

test("an embedded file that cannot be opened, or is nested too deep, keeps its code", async () => {
  expect((await audit({ files: [{ locked: true }] })).incomplete).toEqual([
    { code: "locked", reason: "In attachment 1: The file is locked." },
  ]);
  const { incomplete } = await audit({ files: [{ files: [{}] }] }, { limits: { attachmentDepth: 1 } });
  expect(incomplete.map(({ code }) => code)).toEqual(["limit-attachment-depth"]);
});
