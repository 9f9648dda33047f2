import { isDeepStrictEqual } from 'node:util';
import {
  type Applicant,
  quote,
  rankColumn,
  rankOn,
  type RollEntry,
  type RollReport,
  type SeatMatrix,
} from '@avantan/market';
import {
  ABSENT,
  type Entries,
  type Findings,
  type Header,
  KnownIds,
  readTable,
  reportAtLines,
  type Row,
  type Rows,
  type Source,
} from '@avantan/tables';
import { MARKET_GLOSSARY } from '../glossary';
import { ROLL_LIMIT } from '../limits';
import { DisclosureReader } from './disclosure-reader';
import { LetteredRanks } from './lettered-ranks';
import { PeopleReader, type RollPerson } from './people-reader';
import { firstRankColumn, rankColumns } from './rank-columns';
import { lacksRank, unreadColumns } from './unread-columns';

export interface ApplicantsFile extends Entries<RollEntry> {
  readonly report: RollReport;
  /** Those that have a column. */
  readonly meritLists: readonly string[];
  /** As `file:line`. */
  readonly placeOf: (index: number) => string;
  /** The message for a merit list that has no column. */
  readonly lacksRank: (list: string) => string;
  /** Whether ranks such as 53A have moved others down. */
  readonly isRenumbered?: boolean;
  /** If they were asked for, those who have a name or a contact. */
  readonly people?: readonly RollPerson[];
}

const MERIT = /rank|merit|mark|score|percent|gpa/;

type Draft = { -readonly [Key in keyof RollEntry]: RollEntry[Key] };

/**
 * Checks each cell's form. What depends on the seats and on other applicants is for `checkRoll`. The seats, where they
 * are known, only help to tell what a column or a name means.
 */
export async function readApplicants(
  source: Source,
  findings: Findings,
  seats?: SeatMatrix,
  { warnsOfNoRanks = true, withPeople = false } = {},
): Promise<ApplicantsFile | undefined> {
  const entries: Draft[] = [];
  const lines: number[] = [];
  const lettered = new LetteredRanks();
  const areSeatsSound = findings.problems.isEmpty;
  let meritLists: string[] = [];
  let disclosures: DisclosureReader;
  let people = undefined as PeopleReader | undefined;

  const begin = (header: Header): ((row: Row) => void) => {
    const [id] = header.required('applicant');
    const ranks = rankColumns(header, seats?.meritLists ?? [], source.isVerbatim);
    meritLists = ranks.map(({ suffix }) => suffix);
    disclosures = new DisclosureReader(header, source, seats, areSeatsSound);
    if (withPeople) people = new PeopleReader(header);
    // A file with a row for each choice can be the roll too.
    const firsts = header.first('preference') === ABSENT ? undefined : new Map<string, Draft>();
    const unranked = Object.fromEntries<number | null>(meritLists.map((list) => [list, null]));

    return (row) => {
      const places = { ...unranked };
      for (const { index, suffix } of ranks) lettered.read(row, index, places, suffix);
      const entry: Draft = { id: row.id(id), ranks: places };
      const { category, horizontal, tags } = disclosures.read(row);
      if (category !== undefined) entry.category = category;
      if (horizontal) entry.horizontal = horizontal;
      if (tags) entry.tags = tags;
      if (firsts && isDeepStrictEqual(firsts.get(entry.id), entry)) return;
      firsts?.set(entry.id, entry);
      people?.read(row, entry.id);
      lines.push(row.line);
      entries.push(entry);
    };
  };
  const end = (header: Header): void => {
    const covers = disclosures.settle(findings);
    if (covers) for (const entry of entries) entry.covers = covers;
    lettered.renumber(() => entries.map(({ ranks }) => ranks), findings);
    findings.warnings.push(
      ...unreadColumns(header, { entries, seats, known: disclosures.known }),
      ...(people?.warnings ?? []),
    );
    const [list = ''] = seats?.meritLists ?? [];
    if (
      warnsOfNoRanks &&
      meritLists.length === 0 &&
      header.ignored().some((column) => MERIT.test(header.words[column]!))
    )
      findings.warnings.push(lacksRank(header, list));
  };
  const keys = (header: Header): number[] => [
    header.first('applicant'),
    firstRankColumn(header, seats?.meritLists ?? []),
  ];
  const header = await readTable(source, findings, {
    kind: 'applicants',
    limit: ROLL_LIMIT,
    glossary: MARKET_GLOSSARY,
    keys,
    begin,
    end,
  });
  const placeOf = (index: number): string => `${source.name}:${lines[index]}`;
  return (
    header && {
      entries,
      meritLists,
      placeOf,
      report: reportAtLines(source, lines, findings.problems),
      lacksRank: (list) => lacksRank(header, list),
      isRenumbered: lettered.firsts.length > 0,
      people: people?.all,
    }
  );
}

/** A roll adds whoever is new, so one that has lost its leading zeros would enrol everyone a second time. */
export function checkNewcomers({ entries, report, isRenumbered }: ApplicantsFile, enrolled: readonly string[]): void {
  if (enrolled.length === 0) return;
  const [known, listed] = [new Set(enrolled), new Set(entries.map(({ id }) => id))];
  if (isRenumbered && enrolled.some((id) => !listed.has(id)))
    report(
      0,
      'a rank such as 53A moves everyone behind it, and this file has only part of the roll. Give the whole roll.',
    );
  const unlisted = new KnownIds(() => enrolled.filter((id) => !listed.has(id)), 'on the roll');
  // A workbook can show 7 as TN0007, and a copy of it as text may have either. One such pair is chance; most of a roll is not.
  const bareTwinOf = (id: string): string | undefined =>
    /^\D+\d+$/.test(id) ? unlisted.twinOf(id.replace(/\D/g, '')) : undefined;
  const isReformatted = entries.filter(({ id }) => !known.has(id) && bareTwinOf(id)).length > enrolled.length / 2;
  entries.forEach(({ id }, index) => {
    if (known.has(id)) return;
    const bare = isReformatted && bareTwinOf(id);
    const damage = bare
      ? `is not on the roll, but ${quote(bare)} is: a cell's format may have added to it.`
      : unlisted.twinOf(id) !== undefined && unlisted.damageTo(id);
    if (damage) report(index, `applicant ${quote(id)} ${damage} If they are two people, list both in this file.`);
  });
}

export function* applicantRows(applicants: Iterable<Applicant>, meritLists: readonly string[]): Rows {
  yield ['applicant', ...meritLists.map(rankColumn), 'category', 'horizontal', 'tags'];
  for (const applicant of applicants) {
    const ranks = meritLists.map((list) => rankOn(applicant, list) ?? null);
    yield [applicant.id, ...ranks, applicant.category, applicant.horizontal.join(';'), applicant.tags.join(';')];
  }
}
