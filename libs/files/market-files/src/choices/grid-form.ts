import { counted, type Programme, quote } from '@avantan/market';
import { type Header, statementsIn, wholeNumberIn } from '@avantan/tables';
import type { ProgrammeFinder } from '../programmes/programme-finder';
import type { ChoiceForm } from './choice-form';
import { innerName, numberIn } from './numbered-columns';

interface GridColumn {
  readonly index: number;
  readonly name: string;
  readonly isGuess: boolean;
}

/** The columns that are named after programmes. */
export function gridColumns(header: Header, finder: ProgrammeFinder): GridColumn[] {
  return header.cells.flatMap((cell, index): GridColumn[] => {
    const [stated] = statementsIn(cell, ['programme']) ?? [];
    if (stated) return [{ index, name: stated.name, isGuess: false }];
    const name = [cell, innerName(cell)].find((text) => text !== '' && 'id' in finder.find(text));
    return name === undefined ? [] : [{ index, name, isGuess: true }];
  });
}

/** A column for each programme, which holds its place on her list. */
export function gridForm(
  header: Header,
  columns: readonly GridColumn[],
  finder: ProgrammeFinder,
  programmes: readonly Programme[],
): ChoiceForm {
  const found = columns.map(({ index, name, isGuess }) => {
    const programme = finder.find(name);
    if (!('id' in programme)) header.refuse(programme.fault());
    header.take(index, `programme:${programme.id}`, isGuess);
    return { index, programme };
  });
  const most = Math.max(programmes.length, header.cells.length);

  return {
    read(row, take) {
      for (const { index, programme } of found) {
        if (row.isNone(index)) continue;
        const text = row.text(index);
        const preference = /^[\d.,]+$/.test(text)
          ? wholeNumberIn(text)
          : (numberIn(text)?.preference ?? wholeNumberIn(text));
        if (preference >= 1 && preference <= most) take(preference, programme, null);
        else
          row.reportCell(
            index,
            `is not a preference from 1 to ${most}. Correct it or, if it means that she does not want it: ${header.mapRule(`*=${text}`, 'nothing')}.`,
          );
      }
    },
    doubts() {
      const isLikeThem = (column: number): boolean => {
        const values = header.samples.of(column);
        return (
          values.length > 0 &&
          !/\b(?:no|rank|year|sem\w*|id)$/.test(header.words[column]!) &&
          values.every((text) => (numberIn(text)?.preference ?? Infinity) <= most)
        );
      };
      const others = header
        .ignored()
        .filter(isLikeThem)
        .map(
          (column) =>
            `${header.ignores(column)} If it is a programme, add its seats, or say which: ${header.mapFor(column, 'programme:ID')}.`,
        );
      const listed = new Set(found.map(({ programme }) => programme.id));
      const lacking = programmes.filter(({ id }) => !listed.has(id));
      if (lacking.length > 0)
        others.push(
          `${header.place}: there is no column for ${counted(lacking.length, 'programme')}, starting with ${quote(lacking[0]!.id)}, so nobody chooses those.`,
        );
      const guess = columns.find(({ isGuess }) => isGuess);
      const said = `${header.place}: ${quote(header.nameOf(guess?.index ?? 0))} and each column like it are taken as programmes, in which 1 is her first choice.`;
      return guess ? [said, ...others] : others;
    },
  };
}
