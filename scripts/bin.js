import { fileURLToPath } from "node:url";

/** The command, for the scripts that run it. */
export const BIN = fileURLToPath(new URL("../packages/cli/bin/audit.js", import.meta.url));
