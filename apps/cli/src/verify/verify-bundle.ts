import { allocate } from '@avantan/engine';
import { spareRowsIn } from '@avantan/market';
import {
  allotmentRows,
  changedFiles,
  readAllotments,
  readManifest,
  seatStatusRows,
  sha256Of,
} from '@avantan/market-files';
import { headerOf, type Key } from '@avantan/proof';
import type { BundledRound } from '@avantan/proof/rounds';
import { csvText } from '@avantan/tables';
import { type Finding, roundDigests, verify } from '@avantan/verifier';
import { bundleFile, loadBundle } from '../bundle';
import { breachesIn } from '../round-rules';
import { showProgress } from '../terminal';
import { checkStatement } from './bundle-statement';
import { checkClosingRanks, checkRecords } from './bundle-trees';

export interface Verification {
  /** What is wrong with a bundle itself. */
  readonly faults: readonly string[];
  readonly findings: readonly Finding[];
  readonly seated?: number;
  /** Worked out from a bundle's files. */
  readonly digest?: string;
  /** The key that signed its statement. */
  readonly kid?: string;
}

/** What comes from outside a bundle. Without these, it is only held against itself. */
export interface Trusted {
  /** The round's, as the API gives it. */
  readonly digest?: string;
  readonly keys?: Key[];
}

export async function verifyBundle(
  folder: string,
  { digest: published, keys }: Trusted,
): Promise<Verification & { readonly round?: BundledRound }> {
  const manifest = await readManifest(folder);
  const changed = await changedFiles(folder, manifest);
  if (changed.length > 0)
    return { faults: changed.map((name) => `${name} is missing, or differs from manifest.json.`), findings: [] };

  const { facts, market } = await loadBundle(folder);
  const allotments = await readAllotments(bundleFile(folder, 'allotments.csv'), market);
  showProgress('Verifying');
  const findings = verify(market, allotments);
  const digest = roundDigests(facts, market, allotments, manifest.format)[
    manifest.anonymous ? 'anonymousDigest' : 'digest'
  ];

  const faults = breachesIn(market);
  if (digest !== manifest.digest) faults.push(`The files give the digest ${digest}, not that of manifest.json.`);
  if (published !== undefined && digest !== published.toLowerCase())
    faults.push(`The files give the digest ${digest}, not the one given with --digest.`);

  // The verifier has judged the seats. Running the round again also covers the columns and the file that only report on them.
  const again = allocate(market);
  const outputs = [
    ['allotments.csv', allotmentRows(again.allotments, market.rulebook !== undefined)],
    ['seat-status.csv', seatStatusRows(again.seatStatus)],
  ] as const;
  for (const [name, rows] of outputs) {
    if ((await sha256Of(csvText(rows))) !== manifest.files[name])
      faults.push(`${name} is not what running the round again gives.`);
  }

  const { signed, faults: ofStatement } = await checkStatement(folder, manifest, facts, digest, keys);
  const hasRecords = !manifest.anonymous && manifest.proofFiles?.['records.jsonl'];
  const records = hasRecords
    ? await checkRecords(folder, market, allotments, facts.kind, signed?.statement)
    : undefined;
  faults.push(...ofStatement, ...(records?.faults ?? []));
  if (signed && records) faults.push(...(await checkClosingRanks(folder, market, again, signed.statement)));

  const grants = records ? await readAllotments(bundleFile(folder, 'granted.csv'), market) : [];
  const { holders, lending, rulebook, stage } = market;
  const round = {
    ...{ ...facts, folder, anonymous: manifest.anonymous, signed, holders, lending, rulebook, stage },
    allotments: new Map(allotments.map((allotment) => [allotment.applicant, allotment])),
    grants: new Map(grants.map((grant) => [grant.applicant, grant])),
    spareRows: spareRowsIn(again.seatStatus),
    roll: records?.roll,
  };
  const kid = signed && headerOf(signed.statement.jws)!.kid;
  return { faults, findings, seated: allotments.length, digest, kid, round };
}
