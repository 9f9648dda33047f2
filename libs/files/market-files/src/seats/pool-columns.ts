import type { SeatRow } from '@avantan/market';
import { type Header, type Row, type Source, Spellings } from '@avantan/tables';
import { namesOf, valueReader } from '../claims/stated';
import { aliasReader } from './alias-columns';

export type Pool = Omit<SeatRow, 'category' | 'seats' | 'reserves'>;

/** Reads the columns that say where a row of seats is, and on what terms. A map's `tag:` is one more that the row requires. */
export function poolReader(header: Header, { isVerbatim }: Source): (row: Row) => Pool {
  const [programme] = header.required('programme');
  const [institute, title, pool] = [header.optional('institute'), header.optional('title'), header.optional('pool')];
  const [requires, meritList] = [header.optional('requires'), header.optional('merit_list')];
  const [onlyFor, tryOrder] = [header.optional('only_for'), header.optional('try_order')];
  const aliasesIn = aliasReader(header);
  const spellings = new Spellings();
  const spelt = (text: string): string => (isVerbatim ? text : spellings.of(text));
  const valuesIn = valueReader(header, ['pool', 'tag']);
  const joined = (row: Row, column: number, text: string, kind: string, sign: string): string => {
    const stated = namesOf(kind, [...row.said, ...valuesIn(row)]);
    return spelt(
      stated.length === 0 || text === '' || row.isExplained(column)
        ? stated.join(sign) || text
        : [text, ...stated].join(sign),
    );
  };

  return (row) => ({
    programme: spelt(row.id(programme)),
    institute: spelt(row.words(institute)),
    title: spelt(row.words(title)),
    pool: joined(row, pool, row.isNone(pool) ? '' : row.id(pool), 'pool', '-'),
    requires: joined(row, requires, row.words(requires), 'tag', ';'),
    meritList: row.isNone(meritList) ? '' : spelt(row.id(meritList)).toLowerCase(),
    ...(!row.isNone(onlyFor) && { onlyFor: spelt(row.words(onlyFor)) }),
    ...(!row.isNone(tryOrder) && { tryOrder: row.whole(tryOrder, 0) ?? 0 }),
    ...aliasesIn(row),
  });
}

/** A dash says that there are none. A blank may be an oversight. */
export function seatsIn(row: Row, column: number): number | undefined {
  return row.text(column) === '' ? row.whole(column, 0) : row.count(column);
}
