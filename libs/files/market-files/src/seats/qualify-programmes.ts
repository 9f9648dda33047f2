import { quote } from '@avantan/market';
import { ABSENT, type Findings, type Header, nameKey } from '@avantan/tables';
import { type Label, programmeId } from '../programmes/programme-id';
import { rowKey } from './repeated-rows';
import type { SeatLine } from './seat-line';

/** Where two institutes teach one branch, the branch is no id. This gives each programme the id that `convert` would. */
export function qualifyProgrammes(read: readonly SeatLine[], header: Header, findings: Findings): readonly SeatLine[] {
  const [programme, institute] = [header.first('programme'), header.first('institute')];
  if (institute === ABSENT) return read;
  const isId = /^(?:programme|(?:choice|option) ?code)$/.test(header.words[programme]!);
  const isStated = header.isMapped(programme) && !isId;
  const repeats = new Set(read.map(({ row, part }) => rowKey(row) + part?.name)).size < read.length;
  const lines = isStated || (repeats && !isId) ? filledDown(read) : read;
  const shared = sharedBranch(lines);
  if (!shared && !isStated) {
    const blank = header.isMapped(institute) && filledDown(read).find((line, at) => line !== read[at]);
    if (blank)
      findings.warnings.push(
        `${blank.place}: ${header.nameOf(institute)} is blank, so ${quote(blank.row.programme)} counts as an institute by itself. ` +
          `To take each blank one from the row above: ${header.mapFor(programme, 'branch name')}.`,
      );
    return read;
  }
  const filled = lines.find((line, at) => line !== read[at]);
  if (filled)
    findings.warnings.push(
      `${filled.place}: ${header.nameOf(institute)} is blank, so it is taken from the row above, here and below.`,
    );

  const isCode = (column: number): boolean => /(?:code|id|no|num|number)$/.test(header.words[column]!);
  const labelOf = (column: number, text: string): Label => (isCode(column) ? { code: text } : { name: text });
  const qualified = lines.map((line) => {
    const { row } = line;
    if (row.institute === '')
      findings.problems.add(`${line.place}: ${header.nameOf(institute)} is blank. Fill it in on every row.`);
    const id = row.programme && programmeId(labelOf(institute, row.institute), labelOf(programme, row.programme));
    return { ...line, row: { ...row, programme: id, title: row.title || row.programme } };
  });
  if (!shared || isStated) return qualified;

  const { place, row } = lines[shared.at]!;
  const fact = `${place}: ${quote(row.programme)} is in both ${quote(shared.first)} and ${quote(row.institute)}`;
  const ifOne = 'If they are one institute, spell them alike.';
  if (isId) {
    const isName = lines.some(({ row }) => row.programme.includes(' '));
    const offer = header.mapFor(programme, isName ? 'branch name' : 'branch code');
    findings.problems.add(
      `${fact}, but an id is for one programme. To have ids made of both columns: ${offer}. ${ifOne}`,
    );
  } else {
    const example = quote(qualified[shared.at]!.row.programme);
    findings.warnings.push(`${fact}, so ids are made of both columns, as in ${example}. ${ifOne}`);
  }
  return qualified;
}

/** Text that was saved from merged cells has each institute only on its first row. */
function filledDown(lines: readonly SeatLine[]): SeatLine[] {
  let above = '';
  return lines.map((line) => {
    above = line.row.institute || above;
    return above === line.row.institute ? line : { ...line, row: { ...line.row, institute: above } };
  });
}

function sharedBranch(lines: readonly SeatLine[]): { at: number; first: string } | undefined {
  const institutes = new Map<string, string>();
  for (const [at, { row }] of lines.entries()) {
    if (row.institute === '' || row.programme === '') continue;
    const first = institutes.get(row.programme) ?? row.institute;
    if (first !== row.institute && nameKey(first) !== nameKey(row.institute)) return { at, first };
    institutes.set(row.programme, first);
  }
  return undefined;
}
