// What the page remembers in the browser. It never includes a document's text or name, or a listed name.
import { signal } from "@preact/signals";

const PREFIX = "redact-audit:";
const SCHEMA_VERSION = 1;

/** Set once the browser has refused to store something. */
export const cannotStore = signal(false);

export function load(key: string): Record<string, unknown> {
  try {
    const stored = JSON.parse(localStorage.getItem(PREFIX + key) ?? "{}");
    return stored.schemaVersion === SCHEMA_VERSION ? stored : {};
  } catch {
    return {};
  }
}

/** With no value, it deletes the entry. */
export function store(key: string, value?: object): void {
  try {
    if (value)
      localStorage.setItem(PREFIX + key, JSON.stringify({ schemaVersion: SCHEMA_VERSION, ...value }));
    else localStorage.removeItem(PREFIX + key);
  } catch {
    cannotStore.value = true;
  }
}

/** Calls `listener` with the key of each entry that another tab changes. */
export const onStoredElsewhere = (listener: (key: string) => void): void =>
  addEventListener("storage", ({ key }) => key?.startsWith(PREFIX) && listener(key.slice(PREFIX.length)));
