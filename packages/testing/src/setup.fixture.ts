// Runs before each test file. The files share a process and its modules, so a fixture's own top level runs only once.
import { afterAll } from "vitest";
import { cleanups } from "./cleanups.fixture.ts";

afterAll(() => Promise.all(cleanups.splice(0).map((cleanup) => cleanup())));
