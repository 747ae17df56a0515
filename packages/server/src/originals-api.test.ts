import { COMPLAINT, copyOf, LETTER, NAME, originalOf } from "@redact-audit/testing/release.fixture";
import { expect, test } from "vitest";
import { answerOf, post, sharedServer } from "./server.fixture.ts";

const url = await sharedServer();
const call = (route, fields, name) => post(`${url}/api/v1/${route}`, fields, { name });
const codesOf = async (fields, name) =>
  (await answerOf(call("audit", fields, name))).files[0].findings.flatMap(({ detector, code }) =>
    detector === "missed-redaction" ? code : [],
  );

const LINES = [...COMPLAINT, `Later ${NAME} withdrew it.`];

test("audit and fix take an original", async () => {
  const pair = { file: copyOf(LINES), original: originalOf(LINES) };
  expect(await codesOf({ file: pair.file })).toEqual([]);
  expect(await codesOf(pair)).toEqual(["redacted-elsewhere"]);
  const fixed = new Uint8Array(await (await call("fix", pair)).arrayBuffer());
  expect(await codesOf({ ...pair, file: fixed })).toEqual([]);
});

test("what one pair taught checks a file with no original, and the client cannot read it", async () => {
  const { learned, originals } = await answerOf(
    call("learn", { file: copyOf(COMPLAINT), original: originalOf(COMPLAINT) }, "memo.pdf"),
  );
  expect(originals).toEqual(["memo.pdf"]);
  expect(Buffer.from(learned.slice(3), "base64url").toString("latin1")).not.toContain("Brightwater");
  const file = originalOf([...LETTER, `Please thank ${NAME}.`]);
  expect(await codesOf({ file, learned }, "letter.pdf")).toEqual(["redacted-elsewhere"]);
  expect(await codesOf({ file }, "letter.pdf")).toEqual([]);
  expect((await call("audit", { file, learned: learned.slice(0, -8) })).status).toBe(410);
});

test("a wrong original makes the file incomplete, and a route that has no use for one refuses it", async () => {
  const pair = { file: copyOf(COMPLAINT), original: originalOf(LETTER) };
  expect((await answerOf(call("audit", pair))).files[0].incomplete).toMatchObject([
    { code: "original-mismatch" },
  ]);
  expect((await call("render", pair)).status).toBe(400);
});
