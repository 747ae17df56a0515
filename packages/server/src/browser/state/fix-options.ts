import { signal } from "@preact/signals";
import type { FixOptions } from "../../release/needs-fix.ts";

/** They apply to every fixed copy of the release. */
export const fixOptions = signal<FixOptions>({});
