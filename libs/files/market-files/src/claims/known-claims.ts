import { NATIONAL_CATEGORIES, OPEN, requiredTags, type SeatMatrix } from '@avantan/market';
import type { Statement } from '@avantan/tables';
import { isOpenByAnotherName, nationalCategoryMeant } from '../national-category';
import { claimKey, commonClaim, squeezed } from './claim-names';

/** No cell that names a category and some claims has more. */
const MOST_WORDS = 20;

/** What the seats ask of an applicant, by the names that other files may have for it. */
export class KnownClaims {
  /** The types that rows reserve for or are only for, and the tags that they require. */
  readonly all: readonly Statement[];
  private readonly byKey = new Map<string, Statement[]>();

  constructor(
    private readonly categories: readonly string[],
    types: Iterable<string> = [],
    tags: Iterable<string> = [],
  ) {
    const of = (kind: string, names: Iterable<string>): Statement[] =>
      [...new Set(names)].map((name) => ({ kind, name }));
    this.all = [...of('type', types), ...of('tag', tags)];
    for (const claim of this.all) {
      const innermost = claim.kind === 'type' ? claim.name.split('/').at(-1)! : claim.name;
      for (const key of new Set([claim.name, innermost].map(claimKey)))
        this.byKey.set(key, [...(this.byKey.get(key) ?? []), claim]);
    }
  }

  static of(seats: SeatMatrix | undefined): KnownClaims {
    return new KnownClaims(
      seats?.categories ?? NATIONAL_CATEGORIES,
      seats?.index.namedTypes.values(),
      requiredTags(seats),
    );
  }

  /** A type and a tag can share a name. Two types that share one, as `SC/blind` and `PwD/blind` do, are neither. */
  named(name: string): Statement[] {
    const claims = this.byKey.get(claimKey(name)) ?? [];
    const whole = claims.filter((claim) => claimKey(claim.name) === claimKey(name));
    return whole.length > 0 || claims.length > 1 ? whole : claims;
  }

  category(name: string): string | undefined {
    const key = squeezed(name);
    const [only, other] = this.categories.filter((category) => squeezed(category) === key);
    if (only !== undefined && key !== '') return other === undefined ? only : undefined;
    return nationalCategoryMeant(name) ?? (isOpenByAnotherName(name) ? OPEN : undefined);
  }

  /** Reads a cell such as `GE,WE` or `OBC (PwD)`: one category, and any claims. Undefined if it is not plainly that. */
  compound(text: string): { category: string; claims: Statement[] } | undefined {
    const parts = text.split(/[,;]/).filter((part) => part.trim() !== '');
    // In a list, what is unknown is a type with no reserve. After a hyphen, it could be a sub-category, as in SC-A.
    const read = parts.map(
      (part) => this.statementsIn(part) ?? (parts.length > 1 ? [{ kind: 'type', name: part.trim() }] : []),
    );
    const statements = read.flat();
    const categories = new Set(statements.filter(({ kind }) => kind === 'category').map(({ name }) => name));
    if (categories.size > 1) categories.delete(OPEN);
    if (categories.size !== 1) return undefined;
    return { category: [...categories][0]!, claims: statements.filter(({ kind }) => kind !== 'category') };
  }

  /** Takes the longest run of words that is a name, again and again. */
  private statementsIn(text: string): Statement[] | undefined {
    const words = text.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
    if (words.length > MOST_WORDS) return undefined;
    const statements: Statement[] = [];
    for (let [start, end] = [0, words.length]; start < words.length; end--) {
      if (end === start) return undefined;
      const found = this.meaningOf(words.slice(start, end).join(' '));
      if (found.length === 0) continue;
      statements.push(...found);
      [start, end] = [end, words.length + 1];
    }
    return statements;
  }

  private meaningOf(name: string): Statement[] {
    const [category, claims] = [this.category(name), this.named(name)];
    if (category !== undefined) return [{ kind: 'category', name: category }];
    return claims.length === 0 && commonClaim(name) ? [{ kind: 'type', name }] : claims;
  }
}
