import { OPEN, quote } from '@avantan/market';
import {
  type Findings,
  type GridRow,
  type Header,
  isSumLabel,
  nameKey,
  Row,
  type Source,
  wholeNumberIn,
} from '@avantan/tables';
import { seatsIn, sumOf } from '../conversion';
import { type Count, keyOf, type Programme, type Share, shareOf } from './counts';
import { linesRule } from '../sheet/line-rules';
import { MergedNames } from '../sheet/merged-names';
import type { NameColumns } from '../columns/name-columns';
import type { Plan } from '../columns/plan';
import { Repeats } from './repeats';
import type { Sheet } from '../sheet/sheet';
import { SumRows } from '../sheet/sum-rows';
import { has, namesOf, type Terms, TYPE_KINDS } from '../labels/terms';

/** What the rows that have the same labels have in common. */
interface RowKind {
  readonly terms: Terms;
  /** For each column of seats. Where there is none, the reason. */
  readonly shares: readonly (Share | string)[];
  readonly key: string;
}

/** Every number of a matrix, with what it counts, by programme. Problems go to `findings`. */
export function readCounts(
  source: Source,
  sheet: Sheet,
  names: NameColumns,
  plan: Plan,
  findings: Findings,
): Programme[] {
  const { header, body } = sheet;
  const programmes = new Map<string, Programme>();
  const repeats = new Repeats(
    header,
    names,
    plan.columns.map(({ index }) => index),
  );
  const kinds = new Map<string, RowKind>();
  const sums = new SumRows(source.name);
  const merged = new MergedNames(mergeable(names, plan, body), body);
  const row = new Row(source, header, findings.problems);
  const totals = plan.columns.filter(({ terms }) => has(terms, 'total')).map(({ index }) => index);
  const plain = plan.columns.filter(({ index }) => totals.length === plan.columns.length || !totals.includes(index));
  const sum = (): number => sumOf(plain.map(({ index }) => wholeNumberIn(row.text(index)) || 0));
  const own = plan.columns.map(({ terms }) => shareOf(terms));

  for (const next of body) {
    const { line } = next;
    // A total can be merged over the rows that it sums.
    const marks = next.marks && new Map([...next.marks].filter(([column]) => !totals.includes(column)));
    if (!row.load(next.cells, line, marks)) continue;
    if (isSumRow(row, names)) {
      sums.check(sum(), line);
      continue;
    }

    const cells = merged.fill(next);
    row.load(cells, line, marks);
    const labels = plan.labels.map(({ index }) => cells[index] ?? '');
    const text = labels.join('\0');
    if (!kinds.has(text)) reportNoCategory(header, row, plan, kinds.set(text, kindOf(sheet, plan, labels)).get(text)!);
    const kind = kinds.get(text)!;
    if (has(kind.terms, 'ignored', 'other')) continue;
    if (!has(kind.terms, 'total')) sums.addSeats(sum());
    if (names.groups[1].every((column) => row.text(column) === '')) {
      row.report(
        `this row names no programme. Give it one or, if it only sums others, say so: ${linesRule(header, line, line, 'ignored')}.`,
      );
      continue;
    }
    const named = names.read(row);
    if (!named) continue;

    repeats.add(named.programme, kind.key, { cells, line });
    const programme = programmes.get(named.programme) ?? { ...named, counts: [] };
    programmes.set(named.programme, programme);
    if (plan.labels.length > 0 && named.title !== '' && nameKey(named.title) !== nameKey(programme.title))
      row.report(
        `programme ${quote(named.programme)} has the title ${quote(programme.title)} above. Make the rows agree or, if they are two programmes, give them different codes.`,
      );
    plan.columns.forEach(({ index, terms }, at) => {
      const isTotal = totals.includes(index);
      if (isTotal && plan.labels.length > 0 && row.text(index) === '') return;
      const isAlone = plan.labels.length > 0 && plain.length === 1;
      const [share, seats] = [kind.shares[at]!, seatsIn(row, index, isAlone)];
      if (typeof share === 'string')
        return seats > 0 ? header.refuse(noShare(header, index, [...kind.terms, ...terms], share)) : undefined;
      const count: Count = { share, seats, line, column: index };
      programme.counts.push(isTotal ? { ...count, columnShare: own[at] as Share } : count);
    });
  }
  repeats.report(source.name, findings.problems);
  findings.warnings.push(...merged.warnings(source), ...sums.warnings());
  return [...programmes.values()];
}

/**
 * A blank label can mean none. So only categories and pools are carried down, and only if each programme starts with
 * one and the map gives a blank no meaning.
 */
function mergeable(
  { groups: [institute, programme] }: NameColumns,
  { labels, categoryColumn }: Plan,
  body: readonly GridRow[],
): number[][] {
  if (labels.length === 0) return [institute];
  const names = body.map(({ cells }) => programme.map((column) => cells[column] ?? '').join(''));
  const starts = body.filter((_, at) => names[at] !== '' && names[at] !== names[at - 1] && !isSumLabel(names[at]!));
  const outer = labels.filter(
    ({ index, terms }) =>
      (index === categoryColumn || [...terms.values()].some((each) => has(each, 'pool'))) &&
      !has(terms.get('') ?? [], 'stated') &&
      starts.every(({ cells }) => cells[index]),
  );
  return [institute, programme, ...outer.map(({ index }) => [index])];
}

function kindOf(sheet: Sheet, plan: Plan, labels: readonly string[]): RowKind {
  const terms = [...sheet.terms, ...plan.labels.flatMap((column, at) => column.terms.get(labels[at]!) ?? [])];
  const shares = plan.columns.map((column) => shareOf([...terms, ...column.terms]));
  // The map may join rows that are labelled differently.
  const key = has(terms, 'stated')
    ? labels.map(nameKey)
    : shares.map((share) => (typeof share === 'string' ? share : `${keyOf(share)}\0${share.isTotal}`));
  return { terms, shares, key: key.join('\0') };
}

function noShare(header: Header, column: number, terms: Terms, fault: string): string {
  const types = namesOf(terms, ...TYPE_KINDS);
  const pool = types.includes('Female') ? 'Female' : types[0];
  const remedy =
    types.length > 1
      ? `A seat is under one reserve, so make the other a pool, by the word that the file has for it: ${header.mapRule(pool!, `pool:${pool}; tag:${pool}`)}`
      : `Say which is meant, as in ${header.mapFor(column, 'category:NAME')}`;
  return `some seats of column ${quote(header.nameOf(column))} ${fault}. ${remedy}.`;
}

function reportNoCategory(header: Header, row: Row, { categoryColumn }: Plan, { shares, terms }: RowKind): void {
  const lacking = shares.find(
    (share): share is Share => typeof share !== 'string' && share.category === '' && !share.isTotal,
  );
  if (categoryColumn === undefined || !lacking || has(terms, 'ignored', 'other')) return;
  const meaning = `category:${OPEN}${lacking.type && row.text(categoryColumn) && `; type:${lacking.type}`}`;
  row.reportCell(
    categoryColumn,
    `names no category. Give it one, as in ${header.mapFor(categoryColumn, meaning, row.text(categoryColumn))}.`,
  );
}

function isSumRow(row: Row, { groups: [, programme] }: NameColumns): boolean {
  const labels = programme.map((column) => nameKey(row.text(column)));
  return (
    labels.every((label) => label === '' || isSumLabel(label)) && row.cells.some((cell) => isSumLabel(nameKey(cell)))
  );
}
