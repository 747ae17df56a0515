// What checking a release against its originals costs. Each pair redacts a name and a number of its own.
import { copyOf, originalOf } from "../samples/pairs.js";
import { writeFolder } from "./documents.js";
import { alternate, audit, megabytes, seconds, times } from "./measure.js";

const lettersOf = (number) =>
  [...String(number)].map((digit) => "bdfgklmprt"[digit] + "aeiou"[digit % 5]).join("");

const memoOf = (index) => [
  `Memorandum ${index}, on the inspection of the county shelter.`,
  `The complaint was made by {Odalys Bri${lettersOf(index * 7919)}} in the spring.`,
  `She can be reached at {(312) 555-${String(index).padStart(4, "0")}} after five.`,
  "The inspector found the kennels in good order.",
];

export async function originals({ scratch, rounds }) {
  const commandsFor = (count) => {
    const [copies, sources] = [copyOf, originalOf].map((build, at) =>
      writeFolder(`${scratch}/${count}-pairs-${at}`, count, (index) => build(memoOf(index))),
    );
    const plain = audit("--jobs", "1", "--format", "ndjson", copies);
    return { plain, paired: [...plain, "--original", sources] };
  };
  const [few, many] = [200, 2000].map(commandsFor);
  const results = await alternate(
    { "200 pairs": few.paired, "2,000 pairs": many.paired, "2,000 copies alone": many.plain },
    rounds,
  );
  return Object.entries(results).map(([name, result]) => ({
    Release: name,
    Time: seconds(result),
    "2,000 pairs take": times(results["2,000 pairs"].seconds / result.seconds),
    "Peak memory": megabytes(result),
  }));
}
