import type { CellChange, Listing, ProgrammeSeats } from '@avantan/market';
import type { UploadSummary } from '@avantan/market-files';
import { andMore, type Cell, inColumns } from './columns';

const MOST_SHOWN = 20;
const PROGRAMME = ['seats', 'programme', 'title'];
const CELL = ['column', 'before', 'after'];

export function changesInWords({ seats, roll }: UploadSummary['changes']): string[] {
  const programmeOf = (one: ProgrammeSeats): Cell[] => [one.seats, one.programme, one.title];
  const cellOf = ({ column, before, after }: CellChange): Cell[] => [column, before ?? '-', after ?? '-'];
  return [
    table('Programmes added', PROGRAMME, seats.added, programmeOf),
    table('Programmes removed', PROGRAMME, seats.removed, programmeOf),
    table('Changes to the seats', ['programme', 'pool', 'category', ...CELL], seats.changed, (change) => [
      change.programme,
      change.pool || null,
      change.category || null,
      ...cellOf(change),
    ]),
    table('Changes to the roll', ['applicant', ...CELL], roll.changed, (one) => [one.applicant, ...cellOf(one)]),
    table('Left out of this roll, and kept', ['applicant'], roll.leftOut, (id) => [id]),
    table('Lists replaced', ['applicant', 'choices before', 'after'], roll.lists, (one) => [
      one.applicant,
      one.before,
      one.after,
    ]),
    inColumns(
      ['in all', 'before', 'after'],
      [
        ['seats', seats.before, seats.after],
        ['applicants', roll.before, roll.after],
      ],
    ),
  ].flat();
}

function table<T>(title: string, head: string[], { count, first }: Listing<T>, rowOf: (item: T) => Cell[]): string[] {
  const rows = first.slice(0, MOST_SHOWN).map(rowOf);
  return count === 0 ? [] : [`${title}\n${inColumns(head, rows)}${andMore(count - rows.length)}`];
}
