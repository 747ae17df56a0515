import { expect, onTestFinished, test, vi } from "vitest";
import { CACHE_MINUTES, UploadCache } from "./upload-cache.ts";

const upload = (name) => ({ name, bytes: new Uint8Array(10) });

test("an upload expires when it is not used", () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const uploads = new UploadCache(100);
  const [used, left] = ["used", "left"].map((name) => uploads.put(upload(name)));
  vi.advanceTimersByTime((CACHE_MINUTES - 1) * 60_000);
  uploads.take(used);
  vi.advanceTimersByTime(60_000);
  expect(uploads.take(used).name).toBe("used");
  expect(() => uploads.take(left)).toThrow("has expired");
});

test("a full cache evicts the least recently used upload", () => {
  const uploads = new UploadCache(20);
  const [first, second] = ["first", "second"].map((name) => uploads.put(upload(name)));
  uploads.take(first);
  uploads.put(upload("third"));
  expect(uploads.take(first).name).toBe("first");
  expect(() => uploads.take(second)).toThrow("has expired");
});
