import { UsageError } from "@redact-audit/core/config/usage-error";

/** BullMQ needs the first, and recommends the second. */
const [OLDEST_MAJOR, RECOMMENDED] = [5, "6.2"];

/** BullMQ would check these for every queue and worker, and print its own warnings each time. */
export const CHECKED_ALREADY = { skipVersionCheck: true };

/** The warnings about a server, from its answer to INFO. It throws if the server is too old to use. */
export function checkServer(info: string, shown: string): string[] {
  const fieldOf = (name: string): string | undefined => new RegExp(`^${name}:(\\S+)`, "m").exec(info)?.[1];
  const [version = RECOMMENDED, policy = "noeviction"] = ["redis_version", "maxmemory_policy"].map(fieldOf);
  const warnings: string[] = [];
  const isOld = `Redis at ${shown} is version ${version}. Upgrade it to ${RECOMMENDED} or later.`;
  if (Number.parseInt(version, 10) < OLDEST_MAJOR) throw new UsageError(isOld);
  if (version.localeCompare(RECOMMENDED, "en", { numeric: true }) < 0) warnings.push(isOld);
  if (policy !== "noeviction") {
    warnings.push(
      `Redis at ${shown} may delete tasks and results when it is full, because its maxmemory-policy is ${policy}. Set that to noeviction.`,
    );
  }
  return warnings;
}
