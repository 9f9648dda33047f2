import type { SeatRow } from '@avantan/market';
import { type Header, type Row, type Source, Spellings } from '@avantan/tables';

type Pool = Omit<SeatRow, 'category' | 'seats' | 'reserves'>;

/** Reads the columns that say where a row of seats is, and on what terms. */
export function poolReader(header: Header, { isVerbatim }: Source): (row: Row) => Pool {
  const [programme] = header.required('programme');
  const [institute, title, pool] = [header.optional('institute'), header.optional('title'), header.optional('pool')];
  const [requires, meritList] = [header.optional('requires'), header.optional('merit_list')];
  const [onlyFor, tryOrder] = [header.optional('only_for'), header.optional('try_order')];
  const spellings = new Spellings();
  const spelt = (text: string): string => (isVerbatim ? text : spellings.of(text));

  return (row) => ({
    programme: spelt(row.id(programme)),
    institute: spelt(row.words(institute)),
    title: spelt(row.words(title)),
    pool: row.isNone(pool) ? '' : spelt(row.id(pool)),
    requires: spelt(row.words(requires)),
    meritList: row.isNone(meritList) ? '' : spelt(row.id(meritList)).toLowerCase(),
    ...(!row.isNone(onlyFor) && { onlyFor: spelt(row.words(onlyFor)) }),
    ...(!row.isNone(tryOrder) && { tryOrder: row.whole(tryOrder, 0) ?? 0 }),
  });
}
