import {
  type Applicant,
  isSameCategory,
  OPEN,
  quote,
  rankColumn,
  rankOn,
  requiredTags,
  type RollEntry,
  type RollReport,
  type SeatMatrix,
  tidyType,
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
  Spellings,
} from '@avantan/tables';
import { COMMUNITY, MARKET_GLOSSARY } from '../glossary';
import { ROLL_LIMIT } from '../limits';
import { categoryMeant } from '../national-category';
import { nestingFault } from '../type-nesting';
import { commaLists } from './comma-lists';
import { firstRankColumn, rankColumns, unusedColumns, watchIgnoredColumns } from './roll-columns';

export interface ApplicantsFile extends Entries<RollEntry> {
  readonly report: RollReport;
  /** Those that have a column. */
  readonly meritLists: readonly string[];
  /** As `file:line`. */
  readonly placeOf: (index: number) => string;
}

const IF_TOO_MANY = 'Keep those that the seats ask for.';

type Draft = { -readonly [Key in keyof RollEntry]: RollEntry[Key] };

/**
 * Checks each cell's form. What depends on the seats and on other applicants is for `checkRoll`. The seats, where they
 * are known, only help to tell what a column or a name means.
 */
export async function readApplicants(
  source: Source,
  findings: Findings,
  seats?: SeatMatrix,
): Promise<ApplicantsFile | undefined> {
  const entries: RollEntry[] = [];
  const lines: number[] = [];
  let meritLists: string[] = [];

  const begin = (header: Header): ((row: Row) => void) => {
    const [id] = header.required('applicant');
    const ranks = rankColumns(header, seats?.meritLists ?? [], source.isVerbatim);
    const [category, horizontal, tags] = [
      header.optional('category', COMMUNITY),
      header.optional('horizontal'),
      header.optional('tags'),
    ];
    meritLists = ranks.map(({ suffix }) => suffix);
    findings.warnings.push(...unusedColumns(header, seats));
    const watch = watchIgnoredColumns(header, { category, horizontal, tags }, seats, findings.warnings);
    const lists = commaLists(source, seats);

    const spellings = source.isVerbatim ? undefined : new Spellings(seats && namesIn(seats));
    const spelt = (text: string): string => spellings?.of(text) ?? text;
    const categoryIn = onceForEachText(category, (row) => {
      const name = spelt(seats?.category(row.text(category)) ? row.text(category) : categoryMeant(row.words(category)));
      return name === '' || isSameCategory(name, OPEN) ? null : name;
    });
    const typesIn = onceForEachText(horizontal, (row) => {
      const types = row.list(horizontal, lists.typesIn, IF_TOO_MANY).map(tidyType);
      const fault = source.isVerbatim ? undefined : types.map(nestingFault).find(Boolean);
      if (fault) row.reportCell(horizontal, fault);
      return Object.freeze(fault ? [] : types.map(spelt));
    });
    const tagsIn = onceForEachText(tags, (row) => Object.freeze(row.list(tags, lists.tagsIn, IF_TOO_MANY).map(spelt)));
    const unranked = Object.fromEntries<number | null>(meritLists.map((list) => [list, null]));

    return (row) => {
      const places = { ...unranked };
      for (const { index, suffix } of ranks) if (!row.isNone(index)) places[suffix] = row.whole(index, 1) ?? null;
      const entry: Draft = { id: row.id(id), ranks: places };
      if (category !== ABSENT) entry.category = categoryIn(row);
      if (horizontal !== ABSENT) entry.horizontal = typesIn(row);
      if (tags !== ABSENT) entry.tags = tagsIn(row);
      watch(row);
      lines.push(row.line);
      entries.push(entry);
    };
  };
  const keys = (header: Header): number[] => [
    header.first('applicant'),
    firstRankColumn(header, seats?.meritLists ?? []),
  ];
  const isWhole = await readTable(source, findings, {
    kind: 'applicants',
    limit: ROLL_LIMIT,
    glossary: MARKET_GLOSSARY,
    keys,
    begin,
  });
  const placeOf = (index: number): string => `${source.name}:${lines[index]}`;
  return isWhole
    ? { entries, meritLists, placeOf, report: reportAtLines(source, lines, findings.problems) }
    : undefined;
}

/** A roll adds whoever is new, so one that has lost its leading zeros would enrol everyone a second time. */
export function checkNewcomers({ entries, report }: ApplicantsFile, enrolled: readonly string[]): void {
  if (enrolled.length === 0) return;
  const [known, listed] = [new Set(enrolled), new Set(entries.map(({ id }) => id))];
  const unlisted = new KnownIds(() => enrolled.filter((id) => !listed.has(id)), 'on the roll');
  entries.forEach(({ id }, index) => {
    const damage = !known.has(id) && unlisted.twinOf(id) !== undefined && unlisted.damageTo(id);
    if (damage) report(index, `applicant ${quote(id)} ${damage} If they are two people, list both in this file.`);
  });
}

function namesIn(seats: SeatMatrix): string[] {
  return [...seats.categories, ...seats.index.namedTypes.values(), ...requiredTags(seats)];
}

/** A national roll has a few hundred distinct texts in such a column, so applicants share what each gives. */
function onceForEachText<T>(column: number, read: (row: Row) => T): (row: Row) => T {
  const known = new Map<string, T>();
  return (row) => {
    const text = row.text(column);
    let value = known.get(text);
    if (value === undefined) known.set(text, (value = read(row)));
    return value;
  };
}

export function* applicantRows(applicants: Iterable<Applicant>, meritLists: readonly string[]): Rows {
  yield ['applicant', ...meritLists.map(rankColumn), 'category', 'horizontal', 'tags'];
  for (const applicant of applicants) {
    const ranks = meritLists.map((list) => rankOn(applicant, list) ?? null);
    yield [applicant.id, ...ranks, applicant.category, applicant.horizontal.join(';'), applicant.tags.join(';')];
  }
}
