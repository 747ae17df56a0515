import { createHash, timingSafeEqual } from "node:crypto";
import type { IncomingHttpHeaders } from "node:http";
import { BlockList, isIP } from "node:net";
import { hostname } from "node:os";
import { HttpError } from "./http-error.ts";

const LOOPBACK = new BlockList();
LOOPBACK.addSubnet("127.0.0.0", 8, "ipv4");
LOOPBACK.addAddress("::1", "ipv6");

export function isLoopback(host: string): boolean {
  const version = isIP(host);
  return version ? LOOPBACK.check(host, version === 6 ? "ipv6" : "ipv4") : host.toLowerCase() === "localhost";
}

/** The name in `name`, `name:port` or `[address]:port`, or nothing if it is none of those. */
export const nameIn = (host: string): string | undefined =>
  /^(?:\[([\da-f:.]+)\]|([\w.-]+))(?::\d+)?$/.exec(host.toLowerCase())?.slice(1).find(Boolean);

export interface Access {
  /** The address that the server listens on. */
  host: string;
  /** More names by which clients may reach it. */
  allowedHosts: readonly string[];
  token?: string;
}

/** A web page can point its own name at this machine, but cannot make a browser send another name as the Host. */
function isOwnName(name: string, { host, allowedHosts }: Access): boolean {
  if (isLoopback(name) || allowedHosts.map(nameIn).includes(name)) return true;
  return (
    !isLoopback(host) && (isIP(name) > 0 || [host, hostname()].some((own) => own.toLowerCase() === name))
  );
}

/** Rejects a request that was addressed to another site, or that another site's page made. */
export function checkSite({ host = "", origin }: IncomingHttpHeaders, access: Access): void {
  const name = nameIn(host);
  if (!name || !isOwnName(name, access))
    throw new HttpError(
      403,
      "This Host is not allowed. If it is a name of this server, add it with --allow-host.",
    );
  if (origin === undefined) return;
  const page = URL.canParse(origin) ? new URL(origin) : undefined;
  // A proxy may have rewritten the Host.
  if (page?.host !== host.toLowerCase() && !access.allowedHosts.includes(page?.host ?? ""))
    throw new HttpError(403, "Requests from another site's page are not allowed.");
}

const digestOf = (text: string): Buffer => createHash("sha256").update(text).digest();

/** The token may also be the Basic auth password, for clients that accept only a URL. */
export function checkToken({ authorization = "" }: IncomingHttpHeaders, { token }: Access): void {
  if (token === undefined) return;
  const [, scheme = "", value = ""] = /^(bearer|basic) +(.+)$/i.exec(authorization) ?? [];
  const isBasic = scheme.toLowerCase() === "basic";
  const given = isBasic
    ? Buffer.from(value, "base64")
        .toString()
        .replace(/^[^:]*:/, "")
    : value;
  if (!timingSafeEqual(digestOf(given), digestOf(token)))
    throw new HttpError(401, "The access token is missing or wrong. Send it as Authorization: Bearer TOKEN.");
}
