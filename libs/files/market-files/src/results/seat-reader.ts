import { counted, isSameCategory, type Market, OPEN, quote, type Seat } from '@avantan/market';
import { ABSENT, type Findings, type Header, KnownIds, type Row } from '@avantan/tables';
import { KnownClaims } from '../claims/known-claims';
import { namesOf, takeExplained } from '../claims/stated';
import { categoryMeant } from '../national-category';
import { instituteColumns, ProgrammeCells, unreadInstitute } from '../programmes/programme-cells';
import type { Found } from '../programmes/programme-finder';

export type Seated = Seat & { readonly applicant: string };
export type Names = Pick<Market, 'seats' | 'applicants' | 'rulebook'>;

/** In a real round, some of this many would have won an OPEN seat. */
const MANY_RESERVED = 20;

/** Reads who has which seat. An unknown name passes, since that is for the caller to judge; a spoilt or doubtful one does not. */
export class SeatReader {
  private readonly columns: Record<'applicant' | 'programme' | 'category' | 'pool', number>;
  private readonly institutes: readonly number[];
  private readonly cells: ProgrammeCells;
  private readonly programmeIn: (row: Row) => Found;
  private readonly known: KnownClaims;
  private readonly ownCategories: ReadonlyMap<string, string | null>;
  private readonly twins: KnownIds;
  private readonly unknown: { count: number; first?: string } = { count: 0 };
  private readonly seated = { asOwn: 0, otherwise: 0 };

  constructor(
    private readonly header: Header,
    private readonly names: Names,
  ) {
    const { seats, applicants } = names;
    const isAllOpen = seats.rows.every((row) => row.category === OPEN) && header.firsts('category')[0] === ABSENT;
    const [applicant, programme, category = ABSENT] = header.required(
      'applicant',
      'programme',
      ...(isAllOpen ? [] : ['category']),
    );
    this.columns = { applicant, programme, category, pool: header.optional('pool') };
    takeExplained(header, ['category', 'pool']);
    this.institutes = instituteColumns(header).map((column) => header.take(column, 'institute'));
    this.cells = new ProgrammeCells(seats, header);
    this.programmeIn = this.cells.reader(programme, this.institutes);
    this.known = KnownClaims.of(seats);
    this.ownCategories = new Map(applicants.map(({ id, category }) => [id, category]));
    this.twins = new KnownIds(() => this.ownCategories.keys(), 'on the roll');
  }

  read(row: Row): Seated | undefined {
    const [{ seats }, columns] = [this.names, this.columns];
    // Some systems list everyone, with or without a seat.
    const isUnseated =
      row.isNone(columns.programme) && row.isNone(columns.category) && !seats.programme(row.text(columns.programme));
    if (isUnseated && row.text(columns.applicant) !== '') return undefined;
    const [applicant, programme] = [this.applicantIn(row), this.programmeIdIn(row)];
    if (applicant === undefined || programme === undefined) return undefined;

    const pools = seats.programme(programme)?.pools ?? [];
    const stated = namesOf('pool', row.said).join('-');
    if (
      columns.pool === ABSENT &&
      pools.length > 1 &&
      !this.header.mapped?.rules.some(({ meaning }) => meaning.includes('pool:'))
    ) {
      row.report(
        () =>
          `programme ${quote(programme)} has several pools. Say which column has it: ${this.header.offers('pool', this.header.likely('pool'))}.`,
      );
      return undefined;
    }
    const named = poolMeant(stated || (row.isNone(columns.pool) ? '' : row.text(columns.pool)), pools);
    const [text = columns.category === ABSENT ? OPEN : row.text(columns.category)] = namesOf('category', row.said);
    const category = this.categoryMeant(text);
    if (!isSameCategory(category, this.ownCategories.get(applicant) ?? null)) this.seated.otherwise++;
    else if (!isSameCategory(category, OPEN)) this.seated.asOwn++;
    return { applicant, programme, pool: named || (pools.length === 1 ? pools[0]!.name : ''), category };
  }

  /** A seat under `OPEN (PwD)` is one of `OPEN`. */
  categoryMeant(text: string): string {
    return this.names.seats.category(text) ? text : (this.known.compound(text)?.category ?? categoryMeant(text));
  }

  settle(findings: Findings): void {
    const { header, unknown } = this;
    this.cells.settle(findings.problems);
    findings.warnings.push(...unreadInstitute(header, this.institutes));
    if (unknown.first !== undefined)
      findings.warnings.push(
        `${unknown.first}${unknown.count > 1 ? ` So it is with ${counted(unknown.count - 1, 'more row')}.` : ''}`,
      );
    this.judgeCategory(findings);
  }

  /** Her own category, taken for her seat's, would make a right list look wrong throughout. */
  private judgeCategory({ problems, warnings }: Findings): void {
    const [{ header, seated }, { category }] = [this, this.columns];
    if (category === ABSENT || header.isMapped(category) || /allo|seat|admit/.test(header.words[category]!)) return;
    const rivals = header
      .ignored()
      .filter((column) => header.samples.of(column).some((text) => this.known.compound(text)));
    const isOwn = seated.otherwise === 0 && seated.asOwn > 0;
    const isPlainName = header.words[category] === 'category';
    if (rivals.length === 0 && !(isOwn && (!isPlainName || seated.asOwn >= MANY_RESERVED))) return;
    const message =
      `${header.place}: column ${quote(header.nameOf(category))} may be her own category, and not her seat's. ` +
      `Say which column is the seat's: ${header.offers('category', [...rivals, category])}.`;
    if (isOwn && (rivals.length > 0 || !isPlainName)) problems.add(message);
    else warnings.push(message);
  }

  private applicantIn(row: Row): string | undefined {
    const id = row.text(this.columns.applicant);
    if (this.ownCategories.has(id)) return id;
    if (id === '') return row.filled(this.columns.applicant);
    const damage = this.twins.damageTo(id);
    if (damage) row.reportCell(this.columns.applicant, damage);
    return damage ? undefined : (this.twins.same(id) ?? id);
  }

  private programmeIdIn(row: Row): string | undefined {
    const [column, { seats }] = [this.columns.programme, this.names];
    const text = row.text(column);
    if (text === '') {
      const { category } = this.columns;
      const isRemark = !seats.category(this.categoryMeant(row.text(category)));
      const offer = isRemark
        ? ` If she has no seat: ${this.header.mapFor(category, 'nothing', row.text(category))}.`
        : '';
      return void row.report(`${this.header.nameOf(column)} is blank. Fill it in on every row.${offer}`);
    }
    const found = this.programmeIn(row);
    if ('id' in found) return found.id;
    if (!found.isUnknown || seats.programme(text)) return void row.report(found.fault);
    this.unknown.count++;
    this.unknown.first ??= `${row.place}: ${found.fault()} If it means that she has no seat: ${this.header.mapRule(`*=${text}`, 'nothing')}.`;
    return text;
  }
}

/** The pool that has this name in another letter case, unless the name is, or could be, that of another. */
export function poolMeant(text: string, pools: readonly { readonly name: string }[]): string {
  const alike = pools.filter(({ name }) => name.toLowerCase() === text.toLowerCase());
  return alike.length === 1 ? alike[0]!.name : text;
}
