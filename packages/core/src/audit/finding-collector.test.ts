import fc from "fast-check";
import { expect, test } from "vitest";
import { UnreadableError } from "../model/unreadable.ts";
import { FindingCollector } from "./finding-collector.ts";
import { describeFailure } from "./mask.ts";

const detector = (id, severity = "error", top = "error") => ({
  id,
  severity,
  detector: { meta: { id, severity: top } },
});
const BBOX = [10, 20, 110, 32];

function close(observations, { active = detector("solid-box"), sha256 = "a", ...plan } = {}) {
  const collector = new FindingCollector(
    { detectors: [active], allow: [], reveal: false, verbose: true, ...plan },
    sha256,
    2,
  );
  for (const observation of observations)
    collector.report(active, { message: "Found.", bbox: BBOX, ...observation });
  return collector.close();
}

test("a masked finding is the same whatever its secret", () => {
  const secret = fc.string({ unit: "grapheme", minLength: 1 });
  fc.assert(
    fc.property(secret, secret, (a, b) => {
      expect(close([{ text: a }])).toEqual(close([{ text: b }]));
    }),
    { seed: 7 },
  );
});

test("a secret that a plugin puts in its message or location is masked there too", () => {
  const secret = fc.stringMatching(/^[A-Z][0-9().*+$ -]{3,12}[0-9]$/);
  fc.assert(
    fc.property(secret, (text) => {
      const observation = { text, message: `Saw ${text.toLowerCase()} here.`, location: `field ${text}` };
      const [finding] = close([observation], { active: detector("acme/sealed") }).findings;
      expect([finding.message, finding.location, finding.text]).toEqual([
        "Saw [masked] here.",
        "field [masked]",
        undefined,
      ]);
    }),
    { seed: 7 },
  );
});

test("revealing adds the text and leaves the fingerprint as it is", () => {
  const [masked] = close([{ text: "Ines" }]).findings;
  expect(close([{ text: "Ines" }], { reveal: true }).findings).toEqual([{ ...masked, text: "Ines" }]);
});

test("a fingerprint tells apart files, places and two findings in one place", () => {
  const findings = [
    ...close([{}, {}, { bbox: [10, 40, 110, 52] }]).findings,
    ...close([{}], { sha256: "b" }).findings,
  ];
  expect(new Set(findings.map((finding) => finding.fingerprint)).size).toBe(4);
});

test.each([
  ["error", "error", ["error", "warning", "info"]],
  ["warning", "error", ["warning", "warning", "info"]],
  ["info", "error", ["info", "info", "info"]],
  ["error", "warning", ["error", "error", "info"]],
])("configured as %s, a detector of %s grades its findings %j", (configured, top, expected) => {
  const { findings } = close([{}, { severity: "warning" }, { severity: "info" }], {
    active: detector("a", configured, top),
  });
  expect(findings.map((finding) => finding.severity)).toEqual(expected);
});

test("allow holds back only what matches every field, and counts it", () => {
  const allow = [{ detector: "solid-box", text: "4111-1111" }, { detector: "pii" }];
  const { findings, allowed } = close([{ text: "4111 1111" }, { text: "4111 1111 2" }, {}], {
    allow,
    reveal: true,
  });
  expect([allowed, findings.map((finding) => finding.text)]).toEqual([1, ["4111 1111 2", undefined]]);
});

test("a failure's own words are shown only on request, unless they are ours", () => {
  expect(describeFailure(new TypeError("Ines Marlowe"), false)).toBe(
    "It threw a TypeError. The message may quote the file, so only --reveal shows it.",
  );
  expect(describeFailure(new TypeError("Ines Marlowe"), true)).toBe("TypeError: Ines Marlowe");
  expect(describeFailure(new UnreadableError("The file is empty."), false)).toBe("The file is empty.");
});

test("allow by code holds back that kind of finding alone", () => {
  const { findings, allowed } = close([{ code: "page-number" }, { code: "bar" }], {
    allow: [{ code: "page-number" }],
  });
  expect([allowed, findings.map(({ code }) => code)]).toEqual([1, ["bar"]]);
});

test("a finding with no valid code takes its detector's id, and a code changes no fingerprint", () => {
  const [plain, invalid, coded] = [{}, { code: "Ines Marlowe" }, { code: "bar" }].map(
    (each) => close([each]).findings[0],
  );
  expect([plain.code, invalid.code, coded.code]).toEqual(["solid-box", "solid-box", "bar"]);
  expect(coded.fingerprint).toBe(plain.fingerprint);
});
