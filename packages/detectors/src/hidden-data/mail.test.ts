import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { describe, expect, test } from "vitest";
import { buildEml, buildMbox, buildMsg } from "../../../../scripts/samples/mail.js";
import { buildXlsx } from "../../../../scripts/samples/workbooks/xlsx.js";
import { auditBytes, findingsOf } from "../audit.fixture.ts";
import { pii } from "../pii/index.ts";
import { hiddenData } from "./index.ts";

const NAME = "Susan Marlowe";
const sentence = (who) => `The complaint was made by ${who} on Monday and has been closed.`;
const styled = (style) => ({ html: `<p>${sentence(`<span style="${style}">${NAME}</span>`)}</p>` });
const found = (bytes) => findingsOf(bytes, [hiddenData, pii]);
const HIDDEN = `error the body, hidden text 1 ${NAME}`;

test.each([
  "color:#000;background:black",
  "background-color:rgb(0, 0, 0)",
  "mso-highlight:black",
  "color:white",
  "color:transparent",
  "DISPLAY: none !important",
  "visibility:hidden",
  "opacity:0",
  "font-size:0",
  "position:absolute;left:-9999px",
  "display:inline-block;max-width:0;overflow:hidden",
])("a name with the style %s is an error", async (style) => {
  expect(await found(buildEml(styled(style)))).toEqual([HIDDEN]);
});

test.each([
  [
    "a style sheet",
    `<style>@media screen { p > .r { background: #111 } } span { background: #fff }</style><p>${sentence(`<span class=r>${NAME}</span>`)}`,
  ],
  ["the first words of the first line", `<p><span hidden>${NAME}</span> made the complaint.`],
  ["old attributes", `<table bgcolor=000000><td><font color=black>${NAME}</font></table>`],
  ["a comment beside a marker", `<p>${sentence(`[REDACTED]<!-- ${NAME} -->`)}`],
])("a name that is hidden by %s is an error", async (_, html) => {
  expect(await found(buildEml({ html }))).toEqual([HIDDEN]);
});

test.each([
  ["white on black", styled("color:#fff;background:#000")],
  ["white on a picture", styled("color:#fff;background:url(a.png)")],
  ["a highlight", styled("background:yellow")],
  [
    "a size that a child restores",
    { html: `<div style="font-size:0"><p style="font-size:14px">${sentence(NAME)}</div>` },
  ],
  [
    "a rule for phones",
    { html: `<style>@media (max-width: 480px) { b { display: none } }</style>${sentence(`<b>${NAME}</b>`)}` },
  ],
  [
    "a preview line",
    { html: `<div style="display:none">News for ${NAME}&zwnj;&nbsp;</div><h1>County bulletin</h1>` },
  ],
  ["a developer's comment", { html: `<p>Closed.</p><!-- Layout by ${NAME} -->` }],
  [
    "a plain part with links",
    {
      html: '<a href="https://a.example/b">Read the report</a>',
      plain: "Read the report <https://a.example/b>",
    },
  ],
])("%s is clean", async (_, message) => {
  expect(await found(buildEml(message))).toEqual([]);
});

describe.each([
  ["eml", buildEml],
  ["msg", buildMsg],
])("%s", (_, build) => {
  test.each(["[REDACTED]", "█████", "(b)(6)", '<span style="background:#000">&nbsp;&nbsp;&nbsp;</span>'])(
    "a plain part keeps what %s replaced",
    async (marker) => {
      expect(await found(build({ html: sentence(marker), plain: sentence(NAME) }))).toEqual([
        `error the plain-text body, redacted words ${NAME}`,
      ]);
      expect(await found(build({ html: sentence(marker), plain: sentence("[name withheld]") }))).toEqual([]);
    },
  );

  test("a redaction of the plain part alone is an error, and an unmarked difference is a warning", async () => {
    expect(await found(build({ html: sentence(NAME), plain: sentence("[REDACTED]") }))).toEqual([
      `error the body, words redacted from the plain-text body ${NAME}`,
    ]);
    expect(await found(build({ html: sentence(""), plain: sentence(NAME) }))).toEqual([
      `warning the plain-text body, extra words ${NAME}`,
    ]);
  });

  test("headers and links keep what was redacted", async () => {
    const headers = { "Delivered-To": "marlowe@home.example", "Thread-Topic": `Complaint by ${NAME}` };
    expect(await found(build({ headers, plain: "Closed." }))).toEqual([]);
    const redacted = { ...headers, To: "[REDACTED]", Subject: "RE: Complaint by [REDACTED]" };
    expect(
      (
        await found(
          build({ headers: redacted, html: 'Ask <a href="mailto:quell@home.example">[REDACTED]</a>' }),
        )
      ).sort(),
    ).toEqual([
      `error copies of the Subject header ${NAME}`,
      "error copies of the To header marlowe@home.example",
      "error the body, link 1 quell@home.example",
    ]);
  });

  test("forwarded messages, attachments and their names are audited", async () => {
    const workbook = buildXlsx([{ rows: [[{ value: NAME, fill: "000000" }]] }]);
    const attachments = {
      "a.eml": styled("display:none"),
      "b.xlsx": workbook,
      "457-55-5463 notes.txt": "SSN 219-09-9999",
    };
    expect((await found(build({ plain: "See these.", attachments }))).sort()).toEqual([
      `error attachment 1, the body, hidden text 1 ${NAME}`,
      `error attachment 2, sheet 1, cell A1 ${NAME}`,
      "error attachment 3 219-09-9999",
      "error the name of attachment 3 457-55-5463",
    ]);
  });

  test("an attachment that cannot be read is never passed over", async () => {
    const attachments = {
      "winmail.dat": Buffer.from("789f3e220000", "hex"),
      "a.bin": Buffer.of(1, 2, 3, 4, 5),
    };
    const { incomplete, notes } = await auditBytes(build({ plain: "See these.", attachments }), [hiddenData]);
    expect([incomplete.map(({ code }) => code), notes.map(({ locations }) => locations)]).toEqual([
      ["unsupported-format"],
      [["attachment 2"]],
    ]);
  });
});

test.each([
  [
    "wrapped HTML",
    String.raw`\fromhtml1 {\*\htmltag84 <span style="color:white">}${NAME}{\*\htmltag92 </span>}`,
    [HIDDEN],
  ],
  ["a black highlight", String.raw`{\colortbl;\red0\green0\blue0;}{\highlight1 ${NAME}}`, [HIDDEN]],
  ["hidden text", String.raw`{\v ${NAME}}`, [HIDDEN]],
  ["a yellow highlight", String.raw`{\colortbl;\red255\green255\blue0;}{\highlight1 ${NAME}}`, []],
])("Outlook's RTF body with %s", async (_, content, expected) => {
  const [, wraps = "", rest] = /^(\\fromhtml1 )?(.*)/.exec(content);
  const rtf = String.raw`{\rtf1\ansi\ansicpg1252${wraps}\deff0 ${sentence(rest)}}`;
  expect(await found(buildMsg({ rtf }))).toEqual(expected);
});

test("a mailbox's messages are audited one by one", async () => {
  const bytes = buildMbox([{ plain: "Received." }, styled("color:white")]);
  expect(await found(bytes)).toEqual([`error message 2, the body, hidden text 1 ${NAME}`]);
});

test("text after the last part is searched, and a message whose parts are missing is damaged", async () => {
  const bytes = buildEml({ plain: "Closed." });
  expect(await found(Buffer.from(`${bytes}457-55-5463`))).toEqual([
    "error text between the message's parts 457-55-5463",
  ]);
  await expect(found(Buffer.from(String(bytes).replace('"=mixed"', "other")))).rejects.toMatchObject({
    code: "damaged-message",
  });
});

test("an encrypted message is incomplete", async () => {
  const bytes = Buffer.from(
    "From: a@b.example\nTo: c@d.example\nContent-Type: application/pkcs7-mime\n\nMIAG\n",
  );
  expect((await auditBytes(bytes, [hiddenData])).incomplete.map(({ code }) => code)).toEqual(["encrypted"]);
});

describe("a PDF that follows header lines", () => {
  const pdf = buildPdf((page) => page.text("Her SSN is 523-41-7789."));
  const HEADERS = "Date: Mon, 4 Mar 2024 10:00:00 GMT\r\nX-Case: SSN 512-44-8317\r\n";
  const after = (lines, end = "") => Buffer.concat([Buffer.from(lines), pdf, Buffer.from(end)]);

  test.each([
    ["a blank line", `${HEADERS}\r\n`],
    ["no blank line", HEADERS],
    ["a mailbox's separator", `From clerk Mon Mar 4 2024\n${HEADERS}\n`],
    ["an encoding that was undone", `${HEADERS}Content-Transfer-Encoding: base64\r\n\r\n`],
    ["a chunk's length", `${HEADERS}\r\n1f40\r\n`],
  ])("is a PDF, and the lines are searched: %s", async (_, lines) => {
    expect(await found(after(lines))).toEqual([
      "error p1 523-41-7789",
      "error the data before the start of the file, header 2 512-44-8317",
    ]);
  });

  test("is an attachment if it is a part of a message", async () => {
    const part = "--b\r\nContent-Type: application/pdf\r\nContent-Transfer-Encoding: binary\r\n\r\n";
    const lines = `From: a@example.org\r\nTo: b@example.org\r\nContent-Type: multipart/mixed; boundary=b\r\n\r\n${part}`;
    expect(await found(after(lines, "\r\n--b--\r\n"))).toEqual(["error attachment 1, page 1 523-41-7789"]);
  });

  test("a message that only mentions a PDF's header is a message", async () => {
    const message = "From: a@example.org\nSubject: SSN 512-44-8317\n\n%PDF-1.4 is all that the file says.\n";
    expect(await found(Buffer.from(message))).toEqual(["error the Subject header 512-44-8317"]);
  });
});
