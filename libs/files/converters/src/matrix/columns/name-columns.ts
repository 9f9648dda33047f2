import { quote } from '@avantan/market';
import { aliasReader, type Label, programmeId } from '@avantan/market-files';
import { ABSENT, type Header, nameKey, oneLine, type Row } from '@avantan/tables';
import type { ConvertedRow } from '../conversion';

export type Names = Pick<ConvertedRow, 'programme' | 'institute' | 'title' | 'aliases'>;

/** The columns of an institute or of a programme. The map can give several for one part, and their cells are joined. */
interface Owner {
  readonly codes: readonly number[];
  readonly names: readonly number[];
  /** Those that the map calls just `institute` or `programme`. Beside a name, or with no space in it, a cell is a code. */
  readonly either: readonly number[];
}

const INSTITUTE = '(COLLEGE|COLL|INSTITUTE|INSTITUTION|INST)';
const PROGRAMME = '(BRANCH|BR|COURSE|(ACADEMIC )?PROGRAM(ME)?|DISCIPLINE)';
const PLURAL = /^(BRANCHES|COURSES|PROGRAM(ME)?S)$/;
const codeOf = (owner: string): RegExp => new RegExp(`^${owner} ?(CODE|ID|NO|NUMBER)$`);
const nameOf = (owner: string): RegExp => new RegExp(`^(NAME OF (THE )?)?${owner}( ?(NAME|TITLE))?$`);

const ROLES = {
  institute: { code: codeOf(INSTITUTE), name: nameOf(INSTITUTE), words: ['institute code', 'institute name'] },
  programme: { code: codeOf(PROGRAMME), name: nameOf(`(${PROGRAMME}|TITLE)`), words: ['branch code', 'title'] },
} as const;
/** A code that applicants write in their lists, and that needs no institute beside it. */
const CHOICE_CODE = codeOf('(CHOICE|OPTION)');

export function isChoiceCode(name: string): boolean {
  return CHOICE_CODE.test(nameKey(name));
}

/** The column that every row of seats fills. */
export function programmeColumn(header: Header): number {
  const keys = header.cells.map(nameKey);
  const found = [ROLES.programme.code, ROLES.programme.name, CHOICE_CODE, PLURAL].flatMap((pattern) =>
    [...keys.keys()].filter((column) => pattern.test(keys[column]!)),
  );
  return found.find((column) => header.isMapped(column)) ?? found[0] ?? ABSENT;
}

/** The columns that say which programme a row is of. */
export class NameColumns {
  readonly institute: Owner;
  programme: Owner;
  private readonly choiceCodes: readonly number[];
  private readonly aliasesIn: ReturnType<typeof aliasReader>;

  /** Under a header of several rows, a column can go by the lowest of its `parts`. */
  constructor(
    private readonly header: Header,
    private readonly parts: readonly (readonly string[])[],
  ) {
    this.choiceCodes = [...header.written.keys()].filter((at) => isChoiceCode(header.written[at]!));
    this.institute = this.ownerOf('institute');
    this.programme = this.ownerOf('programme');
    if (columnsOf(this.programme).length === 0 && !this.preferChoiceCode()) this.refuseNameless();
    this.aliasesIn = aliasReader(header);
  }

  get groups(): [institute: number[], programme: number[]] {
    return [columnsOf(this.institute), columnsOf(this.programme)];
  }

  /** For where the other columns do not tell programmes apart. To prefer it always would change ids that are in use. */
  preferChoiceCode(): boolean {
    const [column] = this.choiceCodes.filter((at) => !this.header.isMapped(at));
    if (
      column === undefined ||
      [...this.programme.codes, ...this.programme.either].some((at) => this.header.isMapped(at))
    )
      return false;
    this.programme = { ...this.programme, codes: [this.header.take(column, 'programme')] };
    return true;
  }

  /** Undefined, with a report, if a name is blank. */
  read(row: Row): Names | undefined {
    const [institute, programme] = [labelIn(row, this.institute), labelIn(row, this.programme)];
    if (!institute || !programme) return undefined;
    const isWhole = [...this.programme.codes, ...this.programme.either].some((at) => this.choiceCodes.includes(at));
    // Published matrices spell one college's name in several ways, which would make it several institutes.
    return {
      programme: programmeId(isWhole ? {} : institute, programme),
      institute: institute.code || institute.name,
      title: programme.name || (this.programme.either.length > 0 ? programme.code : ''),
      ...this.aliasesIn(row),
    };
  }

  /** The options that make `column` a part of a programme's id. */
  offerToAdd(column: number): string {
    const { codes, names, either } = this.programme;
    const [own, word] =
      codes.length > 0 ? [codes, 'branch code'] : either.length > 0 ? [either, 'programme'] : [names, 'title'];
    return [...own.filter((at) => !this.header.isMapped(at)), column]
      .map((at) => this.header.mapFor(at, word))
      .join(' ');
  }

  private ownerOf(role: keyof typeof ROLES): Owner {
    const { header } = this;
    const { code, name, words } = ROLES[role];
    const free = [...header.cells.keys()];
    const either = free.filter((column) => header.isMapped(column) && nameKey(header.cells[column]!) === nameKey(role));
    const find = (pattern: RegExp, word: string): number[] => {
      const fits = (column: number): boolean =>
        [header.cells[column]!, ...(header.isMapped(column) ? [] : this.parts[column]!.slice(-1))].some((text) =>
          pattern.test(nameKey(text)),
        );
      const all = free.filter((column) => !either.includes(column) && fits(column));
      const stated = all.filter((column) => header.isMapped(column));
      if (stated.length > 0 || (either.length > 0 && pattern === code)) return stated;
      if (all.length > 1) this.refuseRivals(all, word);
      return all;
    };
    const codes = find(code, words[0]);
    const singular = find(name, words[1]);
    const names =
      role === 'programme' && codes.length + either.length + singular.length === 0 ? find(PLURAL, words[1]) : singular;
    for (const column of either) header.take(column, role);
    for (const column of codes) header.take(column, role);
    for (const column of names)
      header.take(column, role === 'programme' ? 'title' : codes.length + either.length > 0 ? words[1] : role);
    return { codes, names, either };
  }

  private refuseNameless(): never {
    const { header } = this;
    // A college with one course is often listed by its own code alone.
    const likely = [...header.likely('programme'), ...columnsOf(this.institute)];
    const offers = header.offers('programme', likely.length > 0 ? likely : header.ignored());
    return header.refuse(`no column names the programme. ${header.describe()} Say which does: ${offers}.`);
  }

  private refuseRivals(columns: readonly number[], word: string): never {
    const names = columns.slice(0, 2).map((column) => quote(this.header.nameOf(column)));
    return this.header.refuse(
      `columns ${names.join(' and ')} could each be the ${word}. Say which is, or give both to join them: ${this.header.offers(word, columns)}.`,
    );
  }
}

function columnsOf({ codes, either, names }: Owner): number[] {
  return [...codes, ...either, ...names];
}

function labelIn(row: Row, { codes, names, either }: Owner): Required<Label> | undefined {
  const [needed] = [...codes, ...either, ...names];
  if (needed !== undefined && row.filled(needed) === undefined) return undefined;
  const joined = (columns: readonly number[], sign: string): string =>
    columns
      .map((column) => oneLine(row.text(column)))
      .filter(Boolean)
      .join(sign);
  const isCode = names.length > 0 || !/\s/.test(joined(either, ''));
  return {
    code: joined(isCode ? [...codes, ...either] : codes, '-'),
    name: joined(isCode ? names : either, ', '),
  };
}
