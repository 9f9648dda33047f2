import { type Programme, quote, type SeatMatrix, unknownChoice } from '@avantan/market';
import { KnownIds, nameKey } from '@avantan/tables';
import { programmeId } from './programme-id';

/** `isUnknown` if nothing in the seat matrix is like it. */
export type Found = { readonly id: string } | { readonly fault: () => string; readonly isUnknown?: boolean };

const MOST_NAMED = 3;
/** An id such as `B.A. History` is a name, which a form may punctuate otherwise. A code is compared as it is written. */
const IS_A_NAME = /^\D*[ .]\D*$/;

/** Finds a programme by what a file calls it: its id, or a name that only it has, in the matrix or in one institute. */
export class ProgrammeFinder {
  private readonly ids: KnownIds;
  private readonly found = new Map<string, Found>();
  private byName?: Map<string, Programme[]>;
  private byInstitute?: Map<string, Programme[]>;

  constructor(private readonly seats: SeatMatrix) {
    this.ids = new KnownIds(() => seats.programmes.map(({ id }) => id), 'in the seat matrix');
  }

  find(text: string): Found {
    const known = this.found.get(text);
    if (known) return known;
    const found = this.look(text);
    if ('id' in found) this.found.set(text, found);
    return found;
  }

  private look(text: string): Found {
    const id = this.seats.programme(text) ? text : this.ids.same(text);
    if (id !== undefined) return { id };
    const damage = this.ids.damageTo(text);
    if (damage) return { fault: () => `programme ${quote(text)} ${damage}` };
    this.byName ??= indexed(this.seats.programmes, ({ id, title, institute }) =>
      title === null
        ? IS_A_NAME.test(id)
          ? [id]
          : []
        : [title, `${id} ${title}`, `${title} ${id}`, `${institute} ${title}`, `${title} ${institute}`],
    );
    return this.theOnly(text, this.byName.get(titleKey(text)) ?? []);
  }

  /** The programmes of an institute. */
  taughtAt(institute: string): readonly Programme[] | undefined {
    this.byInstitute ??= indexed(this.seats.programmes.filter(hasInstitute), ({ institute }) => [institute]);
    return this.byInstitute.get(titleKey(institute));
  }

  /** Among the programmes of one institute, `text` can also be the branch that an id was made of. */
  findAmong(taught: readonly Programme[], text: string): Found {
    const { institute } = taught[0]!;
    const labels = (label: string): [{ code: string }, { name: string }] => [{ code: label }, { name: label }];
    const made = labels(institute).flatMap((whose) => labels(text).map((branch) => programmeId(whose, branch)));
    const elsewhere = this.find(text);
    const tests = [
      ({ id }: Programme) => 'id' in elsewhere && id === elsewhere.id,
      ({ id }: Programme) => made.includes(id),
      ({ id }: Programme) => titleKey(id) === titleKey(institute + text),
      ({ title }: Programme) => title !== null && titleKey(title) === titleKey(text),
    ];
    const matches = tests.map((test) => taught.filter(test)).find((some) => some.length > 0);
    if (matches) return this.theOnly(text, matches);
    const fault = `${quote(institute)} has no programme ${quote(text)} in the seat matrix. Correct it, or add its seats.`;
    return { fault: () => fault, isUnknown: !('id' in elsewhere) };
  }

  private theOnly(text: string, matches: readonly Programme[]): Found {
    if (matches.length === 1) return { id: matches[0]!.id };
    if (matches.length === 0) return { fault: () => unknownChoice(text, this.seats), isUnknown: true };
    const ids = matches.slice(0, MOST_NAMED).map(({ id }) => quote(id));
    const more = matches.length > MOST_NAMED ? ' or others' : '';
    return {
      fault: () => `programme ${quote(text)} could be ${ids.join(' or ')}${more}. Give its id, or its institute.`,
    };
  }
}

/** A programme that was given none counts as an institute by itself. */
export function hasInstitute({ id, institute }: Programme): boolean {
  return institute !== id;
}

/** Letter case, spacing and punctuation do not count, but `C++` is not `C`. */
function titleKey(text: string): string {
  return nameKey(text.replaceAll('+', ' plus ').replaceAll('#', ' sharp ')).replaceAll(' ', '');
}

function indexed(
  programmes: readonly Programme[],
  namesOf: (programme: Programme) => string[],
): Map<string, Programme[]> {
  const index = new Map<string, Programme[]>();
  for (const programme of programmes) {
    for (const key of new Set(namesOf(programme).map(titleKey)))
      if (key !== '') (index.get(key) ?? index.set(key, []).get(key)!).push(programme);
  }
  return index;
}
