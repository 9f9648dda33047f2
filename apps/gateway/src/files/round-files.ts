import { type Counselling, type Round, roundFacts } from '@avantan/counselling';
import type { Database } from '@avantan/database';
import { readResult, readRoundMarket } from '@avantan/event-store';
import { type Choice, choicesOf, codesOf, compareIds, type Seat } from '@avantan/market';
import {
  allotmentRows,
  applicantRows,
  choiceRows,
  grantedRows,
  holderRows,
  rankRows,
  seatRows,
  seatStatusRows,
  withManifest,
} from '@avantan/market-files';
import type { Key } from '@avantan/proof';
import { csvText, type Files } from '@avantan/tables';
import { leafFiles, statementFiles } from './proof-files';
import { pseudonyms } from './pseudonyms';

export interface BundleRequest {
  readonly counselling: Counselling;
  readonly keys: readonly Key[];
  readonly round: Round;
  readonly granted: readonly (Seat & { readonly applicant: string })[];
  readonly anonymous: boolean;
}

/** A published round's market, rebuilt from the store as it stood at the cut-off, and its stored result. */
export async function roundFiles(
  db: Database,
  { counselling: { id: counselling, statements }, keys, round, granted, anonymous }: BundleRequest,
): Promise<Files> {
  const { market, counselling: atCutOff, applications } = await readRoundMarket(db, counselling, round.cutOff!);
  const allocation = await readResult(db, counselling, round.cutOff!, 'allocation');
  const { allotments, seatStatus } = allocation;
  const { seats, counting, tieSeed, lending, stage, roundRules: rules } = market;
  const { rulebook } = atCutOff.policy;
  const { format = 1, digest, anonymousDigest, roots } = round.summary!;
  const commitment = roots && !anonymous && (await readResult(db, counselling, round.cutOff!, 'commitment'));

  const ids = new Set([...market.applicants.map(({ id }) => id), ...granted.map(({ applicant }) => applicant)]);
  const newIds = anonymous ? pseudonyms([...ids], market) : undefined;
  // Rows follow the new ids, or their order would give away the old ones.
  const renamed = <Row extends { readonly applicant: string }>(rows: readonly Row[]): Row[] =>
    rows
      .map((row) => ({ ...row, applicant: newIds?.get(row.applicant) ?? row.applicant }))
      .sort((one, other) => compareIds(one.applicant, other.applicant));
  const roll = renamed(market.applicants.map(({ id }, index) => ({ applicant: id, index })));
  const applicants = roll.map(({ applicant, index }) => ({ ...market.applicants[index]!, id: applicant }));
  function* lists(): Generator<{ id: string; choices: Choice[] }> {
    for (const { applicant, index } of roll) yield { id: applicant, choices: choicesOf(market.choices, index, seats) };
  }

  // A holder who came with no list keeps her preference in the API, but running the round again gives her none.
  const listless = new Set(
    market.applicants.filter((_, at) => codesOf(market.choices, at).length === 0).map(({ id }) => id),
  );
  const asRun = allotments.map((one) => (listless.has(one.applicant) ? { ...one, preference: null } : one));

  return withManifest(
    {
      'round.json': [
        `${JSON.stringify({ ...roundFacts(counselling, round), counting, tieSeed, lending, stage, rules }, null, 2)}\n`,
      ],
      'seats.csv': csvText(seatRows(seats)),
      'applicants.csv': csvText(applicantRows(applicants, format === 1 ? seats.meritLists : [])),
      'choices.csv': csvText(choiceRows(lists())),
      'held.csv': csvText(holderRows(renamed(market.holders), rulebook !== undefined)),
      'allotments.csv': csvText(allotmentRows(renamed(asRun), rulebook !== undefined)),
      'seat-status.csv': csvText(seatStatusRows(seatStatus)),
      'granted.csv': csvText(grantedRows(renamed(granted))),
      ...(format > 1 && { 'ranks.csv': csvText(rankRows(applicants, seats)) }),
      ...(rulebook && { 'rulebook.yaml': [rulebook.text] }),
    },
    { format, anonymous, digest: anonymous ? anonymousDigest : digest },
    {
      ...(round.statement && statementFiles(round.statement, statements, keys)),
      ...(commitment && leafFiles(atCutOff, applications, allocation, commitment)),
    },
  );
}
