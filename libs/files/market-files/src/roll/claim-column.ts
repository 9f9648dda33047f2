import { OPEN, quote } from '@avantan/market';
import {
  type Findings,
  type Header,
  type Row,
  type Statement,
  statementsIn,
  statementsText,
  wordsOf,
} from '@avantan/tables';
import { askedBy, claimKey, genderIn, isGenderColumn, yesOrNo } from '../claims/claim-names';
import type { KnownClaims } from '../claims/known-claims';
import { ANY, withValue } from '../claims/stated';

export const CLAIM_KINDS = ['category', 'type', 'tag'];

const MOST_NAMED = 5;
/** As PostgreSQL exports them. */
const INITIALS = new Map(Object.entries({ t: 'true', f: 'false' }));

/** A column that says whether she has a claim, or which one she has. */
export class ClaimColumn {
  private readonly puzzles = new Map<string, string>();
  private isUnderstood = false;

  constructor(
    private readonly header: Header,
    readonly index: number,
    readonly claims: readonly Statement[],
    private readonly known: KnownClaims,
    private readonly isGuess: boolean,
  ) {}

  /** A guess holds only if some cell bears it out: `ST` can be a column of states, and `SC` one of marks in science. */
  get isRead(): boolean {
    return !this.isGuess || this.isUnderstood || this.puzzles.size === 0;
  }

  statementsIn(row: Row): readonly Statement[] {
    if (row.isExplained(this.index) || row.isNone(this.index)) return [];
    const text = row.words(this.index);
    const statements = this.meaningOf(text);
    if (statements) this.isUnderstood = true;
    else if (!this.puzzles.has(text)) this.puzzles.set(text, row.place);
    return statements ?? [];
  }

  settle({ problems, warnings }: Findings): void {
    if (!this.isRead) return;
    const { header, index } = this;
    const [name, meaning] = [header.nameOf(index), statementsText(this.claims)];
    const isGuess = this.isGuess && !header.mapped?.hasValues(index);
    header.take(index, meaning, isGuess);
    const orElse = `If the column is no claim: ${header.mapFor(index, 'ignored')}.`;
    if (isGuess) warnings.push(`${header.place}: column ${quote(name)} is taken to say who has ${meaning}. ${orElse}`);
    const [place] = this.puzzles.values();
    if (place === undefined) return;
    const texts = [...this.puzzles.keys()].slice(0, MOST_NAMED);
    const offers = texts.map((text) =>
      [meaning, 'nothing'].map((offer) => header.mapFor(index, offer, text)).join(' or '),
    );
    problems.add(
      `${place}: ${name} has ${texts.map(quote).join(', ')}, which does not say whether she has ${meaning}. ` +
        `Say what each means: ${offers.join('; ')}. ${orElse}`,
    );
  }

  private meaningOf(text: string): readonly Statement[] | undefined {
    const { claims } = this;
    if (claims.some(({ name }) => name.includes(ANY))) return withValue(claims, text);
    const asksGender = isGenderColumn(wordsOf(this.header.nameOf(this.index)));
    const isOfGender = claims.every(({ name }) => genderIn(name));
    const gender = isOfGender ? genderIn(text) : undefined;
    if (gender) return claims.filter(({ name }) => genderIn(name) === gender);
    const answer = asksGender ? undefined : yesOrNo(isOfGender ? text : (INITIALS.get(text.toLowerCase()) ?? text));
    if (answer !== undefined) return answer ? claims : [];
    if (claims.some(({ name }) => claimKey(name) === claimKey(text))) return claims;
    const inner = this.known
      .named(text)
      .filter(({ name }) => claims.some((claim) => name.startsWith(`${claim.name}/`)));
    return inner.length > 0 ? inner : undefined;
  }
}

/** The columns that are named like `type:PwD`, in the file or by the map; and those whose names say as much. */
export function claimColumns(
  header: Header,
  known: KnownClaims,
  mayGuess: (claim: Statement) => boolean,
): ClaimColumn[] {
  return header.ignored().flatMap((index) => {
    const stated = statementsIn(header.cells[index]!, CLAIM_KINDS);
    const claims = stated ?? claimsNamedBy(header.words[index]!, known).filter(mayGuess);
    return claims.length > 0 ? [new ClaimColumn(header, index, claims, known, !stated)] : [];
  });
}

export function claimsNamedBy(words: string, known: KnownClaims): Statement[] {
  if (isGenderColumn(words)) return [...known.named('women'), ...known.named('men')];
  const category = known.category(askedBy(words));
  return category === undefined || category === OPEN
    ? known.named(askedBy(words))
    : [{ kind: 'category', name: category }];
}
