import { quote } from '@avantan/market';
import type { Source } from '@avantan/tables';
import { Lexicon } from '../labels/lexicon';
import { programmeColumn } from '../columns/name-columns';
import { seatsHeader } from './read-matrix';
import type { Sheet } from './sheet';
import { has } from '../labels/terms';

const ENDING = /^(.{1,300}?)\s?(?:\s[-–]\s([^-–]{1,40})|\(([^()]{1,40})\))$/s;

/**
 * A title can end in a label, as "Civil - Female Only" does. Where the map explains such an ending, it is moved to a
 * column of its own. Else it stays in the title, with a warning: a programme can be for women alone.
 */
export function withTitleLabels(sheet: Sheet, source: Source, warnings: string[]): Sheet {
  const { header, body, parts, line } = sheet;
  const lexicon = new Lexicon(source.map, header.written);
  const column = programmeColumn(header);
  const endings = body.map(({ cells }) => {
    const [, title = '', dashed, label = dashed ?? ''] = ENDING.exec(cells[column] ?? '') ?? [];
    const { terms, rest } = lexicon.read(label);
    return rest === '' && /\p{L}/u.test(label) ? { title, label, terms } : undefined;
  });

  if (!endings.some((ending) => ending && has(ending.terms, 'stated'))) {
    const label = endings.find((ending) => ending && has(ending.terms, 'claim'))?.label;
    const offer = label && header.mapRule(label, 'pool:NAME; tag:NAME');
    if (label)
      warnings.push(
        `${header.place}: a title that ends in ${quote(label)} is taken as a programme of its own, open to all. If it is a pool for some, say so: ${offer}.`,
      );
    return sheet;
  }
  const width = header.written.length;
  return {
    ...sheet,
    header: seatsHeader([...header.written, `end of ${header.nameOf(column)}`], source, line),
    parts: [...parts, []],
    body: body.map((row, at) => {
      const { title = row.cells[column] ?? '', label = '' } = endings[at] ?? {};
      const cells = Array.from({ length: width }, (_, index) => (index === column ? title : (row.cells[index] ?? '')));
      return { ...row, cells: [...cells, label, ...row.cells.slice(width)] };
    }),
  };
}
