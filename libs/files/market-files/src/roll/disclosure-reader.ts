import {
  type Coverage,
  isSameCategory,
  OPEN,
  quote,
  requiredTags,
  type RollEntry,
  type SeatMatrix,
  tidyType,
  unknownCategory,
} from '@avantan/market';
import {
  ABSENT,
  type Findings,
  type Header,
  type Row,
  type Source,
  Spellings,
  type Statement,
  statementsText,
} from '@avantan/tables';
import { KnownClaims } from '../claims/known-claims';
import { namesOf, takeExplained } from '../claims/stated';
import { COMMUNITY } from '../glossary';
import { categorySpeltOut } from '../national-category';
import { nestingFault } from '../type-nesting';
import { CLAIM_KINDS, type ClaimColumn, claimColumns } from './claim-column';
import { commaLists } from './comma-lists';
import { onceForEachText } from '../once-for-each-text';

type Disclosed = Pick<RollEntry, 'category' | 'horizontal' | 'tags'>;

const FIELDS = { category: 'category', type: 'horizontal', tag: 'tags' } as const;
const IF_TOO_MANY = 'Check that it is the right column.';

/** Gathers what a row says of her category, types and tags: in our own three columns, in a column for each claim, or by the map. */
export class DisclosureReader {
  readonly known: KnownClaims;
  readonly read: (row: Row) => Disclosed;
  private readonly own: Record<keyof Disclosed, number>;
  private readonly columns: readonly ClaimColumn[];
  private readonly spellings?: Spellings;
  private readonly lists: ReturnType<typeof commaLists>;
  /** What the file speaks of outside its own three columns. */
  private readonly spoken = new Map<string, Statement>();
  private readonly strangers = new Set<string>();

  /** With `areSeatsSound`, a category that they lack is reported here, where its column is known. */
  constructor(
    private readonly header: Header,
    private readonly source: Source,
    private readonly seats: SeatMatrix | undefined,
    private readonly areSeatsSound: boolean,
  ) {
    const own = (this.own = {
      category: header.optional('category', COMMUNITY),
      horizontal: header.optional('horizontal'),
      tags: header.optional('tags'),
    });
    const mayGuess = ({ kind, name }: Statement): boolean =>
      kind === 'category'
        ? !!seats?.rows.some(({ category }) => category === name)
        : own[kind === 'type' ? 'horizontal' : 'tags'] === ABSENT;
    this.known = KnownClaims.of(seats);
    this.columns = source.isVerbatim ? [] : claimColumns(header, this.known, mayGuess);
    this.lists = commaLists(source, seats);
    if (!source.isVerbatim)
      this.spellings = new Spellings(
        seats && [...seats.categories, ...seats.index.namedTypes.values(), ...requiredTags(seats)],
      );

    const explained = takeExplained(header, CLAIM_KINDS);
    for (const column of explained) this.speak(header.mapped!.statementsOf(column));
    const sources = new Set([...Object.values(own), ...this.columns.map(({ index }) => index), ...explained]);
    this.read = onceForEachText([...sources], (row) => this.disclosedIn(row));
  }

  /** Call it once the rows are read. Undefined if our own columns say all that the file does. */
  settle(findings: Findings): Coverage | undefined {
    for (const column of this.columns) column.settle(findings);
    for (const { isRead, claims } of this.columns) if (isRead) this.speak(claims);
    const coverage = Object.entries(FIELDS).flatMap(([kind, field]) => {
      const names = namesOf(kind, [...this.spoken.values()]);
      return this.own[field] === ABSENT && names.length > 0 ? [[field, names] as const] : [];
    });
    return coverage.length > 0 ? Object.fromEntries(coverage) : undefined;
  }

  private disclosedIn(row: Row): Disclosed {
    const { own, lists } = this;
    const listed = (column: number, split: (item: string) => readonly string[]): string[] =>
      row.isExplained(column) ? [] : row.list(column, split, IF_TOO_MANY);
    const stated = [
      ...this.categoryIn(row),
      ...row.said,
      ...this.columns.flatMap((column) => column.statementsIn(row)),
    ];
    const types = this.joined(listed(own.horizontal, lists.typesIn), namesOf('type', stated).map(tidyType));
    const tags = this.joined(listed(own.tags, lists.tagsIn), namesOf('tag', stated));
    const fault = this.source.isVerbatim ? undefined : types.map(nestingFault).find(Boolean);
    if (fault) row.report(`horizontal ${quote(types.join(';'))} ${fault}`);

    const categories = namesOf('category', stated);
    const [category = null, ...others] = categories.filter((name) => !isSameCategory(name, OPEN));
    const other = others.find((name) => !isSameCategory(name, category));
    if (other !== undefined)
      row.report(`she has two categories, ${quote(category!)} and ${quote(other)}. Correct the wrong one.`);
    return {
      category: own.category !== ABSENT || categories.length > 0 ? category : undefined,
      horizontal: own.horizontal !== ABSENT || types.length > 0 ? (fault ? [] : types) : undefined,
      tags: own.tags !== ABSENT || tags.length > 0 ? tags : undefined,
    };
  }

  private categoryIn(row: Row): Statement[] {
    const [column, { seats }] = [this.own.category, this];
    if (row.said.some((said) => said.column === column)) return [];
    const text = seats?.category(row.text(column)) ? row.text(column) : this.spelt(row.words(column));
    if (text === '') return [];
    const cell = seats?.category(text) || this.source.isVerbatim ? undefined : this.known.compound(text);
    this.speak(cell?.claims ?? []);
    if (cell || !seats || !this.areSeatsSound || seats.category(text))
      return [{ kind: 'category', name: cell?.category ?? text }, ...(cell?.claims ?? [])];
    const spelt = this.source.isVerbatim ? undefined : categorySpeltOut(text);
    if (spelt) return [{ kind: 'category', name: spelt }];
    if (this.strangers.size < this.strangers.add(text).size)
      row.report(
        () =>
          `${unknownCategory(text, seats)} Or say what it means: ${this.header.mapFor(column, 'category:NAME', text)}.`,
      );
    return [];
  }

  private joined(listed: readonly string[], stated: readonly string[]): readonly string[] {
    const all = stated.length === 0 ? listed : [...new Set([...listed, ...stated])];
    return Object.freeze(all.map((name) => this.spelt(name)));
  }

  private spelt(text: string): string {
    return this.spellings?.of(text) ?? text;
  }

  private speak(statements: readonly Statement[]): void {
    for (const statement of statements) this.spoken.set(statementsText([statement]), statement);
  }
}
