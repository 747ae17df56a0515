import { expect, onTestFinished, test, vi } from "vitest";
import { SHELF_MINUTES, Shelf } from "./shelf.ts";

const upload = (name) => ({ name, bytes: new Uint8Array(10) });

test("an upload goes when it has been left alone", () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const shelf = new Shelf(100);
  const [used, left] = ["used", "left"].map((name) => shelf.put(upload(name)));
  vi.advanceTimersByTime((SHELF_MINUTES - 1) * 60_000);
  shelf.take(used);
  vi.advanceTimersByTime(60_000);
  expect(shelf.take(used).name).toBe("used");
  expect(() => shelf.take(left)).toThrow("no longer held");
});

test("a full shelf lets go of the one that was used longest ago", () => {
  const shelf = new Shelf(20);
  const [first, second] = ["first", "second"].map((name) => shelf.put(upload(name)));
  shelf.take(first);
  shelf.put(upload("third"));
  expect(shelf.take(first).name).toBe("first");
  expect(() => shelf.take(second)).toThrow("no longer held");
});
