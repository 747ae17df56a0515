import { buildCompoundFile } from "./compound-file.js";

const HEADERS = {
  From: "Records Office <records@county.example>",
  To: "desk@courier.example",
  Subject: "Your request",
};

const part = (type, content, headers = "") =>
  `Content-Type: ${type}\r\n${headers}Content-Transfer-Encoding: base64\r\n\r\n${Buffer.from(content).toString("base64").replace(/.{76}/g, "$&\r\n")}\r\n`;

const multipart = (type, parts) =>
  `Content-Type: multipart/${type}; boundary="=${type}"\r\n\r\n${parts.map((each) => `--=${type}\r\n${each}`).join("")}--=${type}--\r\n`;

/** `attachments` are by name. One that is itself a description of a message is forwarded. */
export function buildEml({ headers, plain, html, attachments = {} }) {
  const bodies = Object.entries({ plain, html }).flatMap(([type, text]) =>
    text ? part(`text/${type}; charset=utf-8`, text) : [],
  );
  const files = Object.entries(attachments).map(([name, content]) =>
    content.html
      ? part("message/rfc822", buildEml(content))
      : part("application/octet-stream", content, `Content-Disposition: attachment; filename="${name}"\r\n`),
  );
  const lines = Object.entries({ ...HEADERS, ...headers }).map(([name, value]) => `${name}: ${value}\r\n`);
  return Buffer.from(lines.join("") + multipart("mixed", [multipart("alternative", bodies), ...files]));
}

export const buildMbox = (messages) =>
  Buffer.from(
    messages
      .map((message) => `From records@county.example Mon May  6 09:30:00 2024\n${buildEml(message)}\n`)
      .join(""),
  );

/** RTF in Outlook's container, in its uncompressed form. */
function rtfProperty(rtf) {
  const header = Buffer.from(new Uint32Array([rtf.length + 12, rtf.length, 0x414c454d, 0]).buffer);
  return Buffer.concat([header, Buffer.from(rtf, "latin1")]);
}

function msgStreams({ headers, plain, html, rtf, attachments = {} }, folder) {
  const { From, To, Subject, ...others } = { ...HEADERS, ...headers };
  const transport = Object.entries(others).map(([name, value]) => `${name}: ${value}\r\n`);
  const strings = { "0C1A": From, "0E04": To, "0037": Subject, 1000: plain, "007D": transport.join("") };
  const streams = { [`${folder}__properties_version1.0`]: Buffer.alloc(32) };
  for (const [id, text] of Object.entries(strings))
    if (text) streams[`${folder}__substg1.0_${id}001F`] = Buffer.from(text, "utf16le");
  if (html) streams[`${folder}__substg1.0_10130102`] = html;
  if (rtf) streams[`${folder}__substg1.0_10090102`] = rtfProperty(rtf);
  for (const [index, [name, content]] of Object.entries(attachments).entries()) {
    const prefix = `${folder}__attach_version1.0_#0000000${index}/__substg1.0_`;
    streams[`${prefix}3707001F`] = Buffer.from(name, "utf16le");
    Object.assign(
      streams,
      content.html ? msgStreams(content, `${prefix}3701000D/`) : { [`${prefix}37010102`]: content },
    );
  }
  return streams;
}

/** Takes what `buildEml` does, and a body as `rtf`. */
export const buildMsg = (message) => buildCompoundFile(msgStreams(message, ""));
