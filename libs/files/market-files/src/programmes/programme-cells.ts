import { didYouMean, type Problems, type Programme, quote, type SeatMatrix } from '@avantan/market';
import type { Header, Row } from '@avantan/tables';
import { squeezed } from '../claims/claim-names';
import { MARKET_GLOSSARY } from '../glossary';
import { onceForEachText } from '../once-for-each-text';
import { type Found, hasInstitute, ProgrammeFinder } from './programme-finder';

/** A row that names its programme well, and an institute that the seat matrix does not have. */
interface Stranger {
  readonly text: string;
  readonly column: number;
  readonly programme: Programme;
  readonly place: string;
}

/** Reads which programme a row means, where another column may name the institute. Nobody is seated at one that she did not name. */
export class ProgrammeCells {
  private readonly strangers: Stranger[] = [];
  private knowsAnInstitute = false;

  constructor(
    private readonly seats: SeatMatrix,
    private readonly header: Header,
    readonly finder = new ProgrammeFinder(seats),
  ) {}

  /** `institutes` can be a code and a name: the seat matrix may have either. */
  reader(programme: number, institutes: readonly number[]): (row: Row) => Found {
    if (institutes.length === 0) return (row) => this.withHint(this.finder.find(row.text(programme)));
    return onceForEachText([programme, ...institutes], (row) => this.find(row, row.text(programme), institutes));
  }

  /**
   * A file may have institutes by name where the seats have codes. That is harmless if its programmes need no institute,
   * which shows in that its names and the matrix's go one to one.
   */
  settle(problems: Problems): void {
    const { strangers } = this;
    const isFunction = (from: (stranger: Stranger) => string, to: (stranger: Stranger) => string): boolean =>
      new Set(strangers.map(from)).size === new Set(strangers.map((one) => `${from(one)}\0${to(one)}`)).size;
    const [named, owner] = [({ text }: Stranger) => squeezed(text), ({ programme }: Stranger) => programme.institute];
    const isPlain = ({ programme }: Stranger): boolean =>
      !hasInstitute(programme) || programme.id.startsWith(programme.institute);
    const isAnotherName =
      strangers.every(isPlain) || (new Set(strangers.map(named)).size > 1 && isFunction(named, owner));
    if (!this.knowsAnInstitute && isFunction(owner, named) && isAnotherName) return;
    const seen = new Set<string>();
    for (const { text, column, place } of strangers.filter(({ text }) => seen.size < seen.add(text).size))
      problems.add(() => `${place}: ${this.unknownInstitute(text, column)}`);
  }

  find(row: Row, text: string, institutes: readonly number[]): Found {
    const filled = institutes.filter((column) => !row.isNone(column));
    if (filled.length === 0) return this.withHint(this.finder.find(text));
    const taught = filled.map((column) => this.finder.taughtAt(row.text(column))).find(Boolean);
    if (taught) this.knowsAnInstitute = true;
    if (taught) return this.finder.findAmong(taught, text);

    const [column] = filled as [number];
    const [institute, found] = [row.text(column), this.finder.find(text)];
    if (!('id' in found)) {
      const hasInstitutes = this.seats.programmes.some(hasInstitute);
      const joined = this.seats.programme(`${institute}-${text}`) ?? this.seats.programme(institute + text);
      if (joined) return { id: joined.id };
      return hasInstitutes ? { fault: () => this.unknownInstitute(institute, column), isUnknown: true } : found;
    }
    this.strangers.push({ text: institute, column, programme: this.seats.programme(found.id)!, place: row.place });
    return found;
  }

  private unknownInstitute(text: string, column: number): string {
    const { header, seats } = this;
    const names = [...new Set(seats.programmes.filter(hasInstitute).map(({ institute }) => institute))];
    const remedy =
      names.length > 0
        ? didYouMean(
            text,
            names,
            ` It has them as ${names.slice(0, 2).map(quote).join(', ')}. Add its seats, or say which it is: ${header.mapFor(column, 'NAME', text)}.`,
          )
        : ' Give the seats a column "institute".';
    return `institute ${quote(text)} is not in the seat matrix.${remedy} If the column is not where the seat is: ${header.mapFor(column, 'ignored')}.`;
  }

  private withHint(found: Found): Found {
    if ('id' in found) return found;
    const hint = (): string => {
      const offers = ['institute', 'programme'].flatMap((name) =>
        this.header
          .likely(name)
          .slice(0, 1)
          .map((column) => this.header.mapFor(column, name)),
      );
      return offers.length > 0 ? ` Another column may be needed: ${offers.join(' or ')}.` : '';
    };
    return { ...found, fault: () => found.fault() + hint() };
  }
}

/** The columns that name the institute of a row's seat: its code, its name, or both. */
export function instituteColumns(header: Header): number[] {
  const isUsual = (column: number): boolean =>
    MARKET_GLOSSARY.usual.institute!.some((pattern) => pattern.test(header.words[column]!));
  const surest = header.find('institute');
  return surest.some((column) => header.isMapped(column) || !isUsual(column))
    ? surest
    : [...header.cells.keys()].filter(isUsual);
}

/** A warning for an ignored column whose name suggests the institute, where none is read. */
export function unreadInstitute(header: Header, columns: readonly number[]): string[] {
  return (columns.length > 0 ? [] : header.likely('institute').slice(0, 1)).map(
    (column) =>
      `${header.ignores(column)} If it says where the seat is: ${header.mapFor(column, 'institute')}. If not: ${header.mapFor(column, 'ignored')}.`,
  );
}
