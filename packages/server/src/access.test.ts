import { get } from "node:http";
import { CLEAN } from "@redact-audit/testing/command.fixture";
import { expect, test } from "vitest";
import { checkSite, isLoopback } from "./http/access.ts";
import { post, serve, start } from "./server.fixture.ts";

const LOCAL = { host: "127.0.0.1", allowedHosts: [] };
const SHARED = { host: "0.0.0.0", allowedHosts: ["audit.example"] };

test.each([
  [LOCAL, "127.0.0.1:5050", undefined, true],
  [LOCAL, "LOCALHOST:5050", "http://localhost:5050", true],
  [LOCAL, "[::1]:5050", "http://[::1]:5050", true],
  [LOCAL, undefined, undefined, false],
  [LOCAL, "other.example:5050", "http://other.example:5050", false],
  [LOCAL, "127.0.0.1.other.example", undefined, false],
  [LOCAL, "other.example@localhost", undefined, false],
  [LOCAL, "192.0.2.7:5050", undefined, false],
  [LOCAL, "localhost:5050", "http://localhost:3000", false],
  [LOCAL, "localhost:5050", "https://other.example", false],
  [LOCAL, "localhost:5050", "null", false],
  [SHARED, "192.0.2.7:5050", undefined, true],
  [SHARED, "audit.example", "https://audit.example", true],
  [SHARED, "localhost:5050", "https://audit.example", true],
  [SHARED, "other.example", undefined, false],
])("%j with Host %s and Origin %s passes: %s", (access, host, origin, passes) => {
  const check = expect(() => checkSite({ host, origin }, access));
  (passes ? check.not : check).toThrow();
});

test("only loopback is loopback", () => {
  const hosts = ["127.8.0.1", "::1", "localhost", "0.0.0.0", "::", "127.example", "192.0.2.7"];
  expect(hosts.filter(isLoopback)).toEqual(hosts.slice(0, 3));
});

test("any other address needs a token", async () => {
  // With no such config it cannot start listening, whatever becomes of the check.
  const choices = { config: "no-such-config.yaml" };
  await expect(start({ host: "0.0.0.0", choices })).rejects.toThrow("needs a token");
  await expect(start({ host: "0.0.0.0", choices, token: "t" })).rejects.toThrow("no-such-config.yaml");
});

test("the server checks each request's Host, Origin and token", async () => {
  const url = await serve({ token: "open-sesame" });
  const statusWith = async (headers, path = "/api/v1/uploads") =>
    (await post(url + path, { file: CLEAN }, { headers })).status;
  const authorization = "Bearer open-sesame";
  expect(await statusWith({ authorization, origin: url })).toBe(200);
  expect(await statusWith({ authorization: `Basic ${btoa("anyone:open-sesame")}` })).toBe(200);
  expect(await statusWith({})).toBe(401);
  expect(await statusWith({}, "/utils/check-redactions/pdf/")).toBe(401);
  expect(await statusWith({ authorization: "Bearer open" })).toBe(401);
  expect(await statusWith({ authorization, origin: "https://other.example" })).toBe(403);
  const page = await new Promise((resolve) => get(url, { headers: { host: "other.example" } }, resolve));
  expect(page.resume().statusCode).toBe(403);
  expect((await fetch(`${url}/health`)).status).toBe(200);
});
