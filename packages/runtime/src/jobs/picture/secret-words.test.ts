import { expect, test } from "vitest";
import { addSecretWords } from "./secret-words.ts";

test.each([
  ["Odalys Brightwater", "odalys brightwater", ""],
  ["Mr. Mark Long", "", "mark long"],
  ["Dr. Long was there", "", "long"],
  ["Long, Mark", "", "long mark"],
  ["12 Marsh Court, Fenby County", "fenby", "marsh"],
  ["Wei Li", "wei", "li"],
  ["JOSÉ Nu\u0301ñez", "jose nunez", ""],
  ["Later she was told of the sarcoidosis. Nothing more was said.", "sarcoidosis", ""],
  ["o.brightwater@fenby.org", "brightwater fenby", ""],
  ["523-41-7789", "523417789 7789", ""],
  ["on 3/11/1953, page 12", "3111953", ""],
  ["in 2019 and on the same day", "", ""],
  ["山田太郎", "山田太郎 山田 太郎", ""],
  ["김민수", "김민수", ""],
])("%s", (text, words, names) => {
  const secret = { words: new Set(), names: new Set() };
  addSecretWords(text, secret);
  expect([[...secret.words].join(" "), [...secret.names].join(" ")]).toEqual([words, names]);
});
