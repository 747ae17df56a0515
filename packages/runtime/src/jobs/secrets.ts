// Audits a file again to learn what to blank in a report's pictures, since masked results carry no text.
import type { Finding } from "@redact-audit/analysis/plugin";
import { Audit } from "@redact-audit/core/audit/audit";
import type { OpenFile } from "@redact-audit/core/model/format";
import { boxesOf } from "@redact-audit/reporters/html/picture";
import type { Job } from "./job.ts";
import type { Secrets } from "./picture/find-secrets.ts";
import { openAudited, rejectMasked } from "./picture/open-audited.ts";
import { addSecretWords, foldSecret } from "./picture/secret-words.ts";

/** In letters and digits. Anything shorter appears all over a page by chance. */
const SHORTEST_SECRET = 3;
/** A whole text of this length is sought in other files too, even if its words are common. */
const PHRASE = { shortest: 6, longest: 100 };

interface SecretsArgs {
  sha256: string;
  /** The findings that the report lists. */
  listed: Pick<Finding, "page" | "fingerprint">[];
}

type SecretsJob = Job<SecretsArgs, { type: "progress" }>;

/** With what `allow` would hold back. */
async function findingsOn(job: SecretsJob, source: OpenFile, pages: readonly number[]): Promise<Finding[]> {
  const audit = new Audit(source, job.args.sha256, { ...job.plan, allow: [], keepsText: true });
  const findings: Finding[][] = [];
  const redacted: number[] = [];
  for (const number of pages) {
    const outcome = await audit.page(number);
    findings.push(outcome.findings);
    if (outcome.redacted) redacted.push(number);
    await job.send({ type: "progress" });
  }
  return [...findings.flat(), ...(await audit.document(redacted)).findings];
}

/** The pages with findings are mostly enough. A finding in the metadata may depend on a redaction on any page. */
async function findAgain(job: SecretsJob): Promise<Finding[]> {
  const { sha256, listed } = job.args;
  const source = await openAudited(job, sha256);
  const every = Array.from({ length: source.pageCount }, (_, at) => at + 1);
  const named = new Set(listed.map(({ page }) => page));
  const pages = every.filter((page) => named.has(page));
  const findings = await findingsOn(job, source, pages);
  const found = new Set(findings.map(({ fingerprint }) => fingerprint));
  const isEnough = pages.length === every.length || listed.every(({ fingerprint }) => found.has(fingerprint));
  return isEnough ? findings : findingsOn(job, source, every);
}

function secretsOf(findings: readonly Finding[]): Secrets {
  const secrets: Secrets = { boxes: new Map(), texts: new Set(), words: new Set(), names: new Set() };
  for (const finding of findings) {
    const { page, severity, text = "" } = finding;
    const known = secrets.boxes.get(page) ?? [];
    known.push(...boxesOf(finding));
    secrets.boxes.set(page, known);
    if (severity === "info") continue;
    const folded = foldSecret(text);
    if (folded.length >= SHORTEST_SECRET) secrets.texts.add(folded);
    if (folded.length >= PHRASE.shortest && folded.length <= PHRASE.longest) secrets.words.add(folded);
    addSecretWords(text, secrets);
  }
  return secrets;
}

export const run = (job: SecretsJob): Promise<Secrets> => findAgain(job).then(secretsOf, rejectMasked);
