import { allOf, anyOf } from './lists';
import { isGender, nameInWords, placeIn } from './names';
import { w } from './terms.words';

interface Condition {
  readonly name: string;
  readonly isWanted: boolean;
}

/** From the seat matrix's `state:DELHI|state:GOA;female`, in which `|` binds tighter than `;`: "women from Delhi or Goa". */
export function requirementInWords(text: string): string {
  const clauses = clausesOf(text);
  const gender = clauses.find(isOneGender);
  const within = clauses.find((clause) => clause.every(({ name, isWanted }) => isWanted && placeIn(name)));
  const outside = clauses.filter(([only, ...more]) => more.length === 0 && !only!.isWanted && placeIn(only!.name));
  const rest = clauses.filter((clause) => clause !== gender && clause !== within && !outside.includes(clause));

  const places = (conditions: Condition[]): string[] => conditions.map(({ name }) => placeIn(name)!);
  const from = [within && w.from(anyOf(places(within))), outside.length > 0 && w.outside(allOf(places(outside.flat())))]
    .filter(Boolean)
    .join(', ');
  const who = gender && nameInWords(gender[0]!.name);
  const others = rest.map((clause) => {
    const any = clause.map(conditionInWords).join(w.or);
    return clause.length > 1 && clauses.length > 1 ? `(${any})` : any;
  });
  return [who && from ? w.whoFrom(who, from) : (who ?? from), ...others].filter(Boolean).join(', ');
}

/** Whether it asks for one gender, mentions gender in some other way, or leaves it out. */
export function genderIn(text: string): 'one' | 'some' | 'any' {
  const clauses = clausesOf(text);
  if (clauses.some(isOneGender)) return 'one';
  return clauses.flat().some(({ name }) => isGender(name)) ? 'some' : 'any';
}

/** The same requirement, with whichever states it names taken as one: the home state. */
export function withHomeState(text: string): string {
  const clauses = clausesOf(text).map((clause) =>
    clause.map(({ name, isWanted }) => `${isWanted ? '' : '!'}${placeIn(name) ? 'state:*' : name}`),
  );
  return [...new Set(clauses.map((clause) => [...new Set(clause)].join('|')))].join(';');
}

function clausesOf(text: string): Condition[][] {
  return text
    .split(';')
    .filter((clause) => clause.trim() !== '')
    .map((clause) =>
      clause.split('|').map((part) => ({ name: part.replace(/^\s*!/, '').trim(), isWanted: !/^\s*!/.test(part) })),
    );
}

function isOneGender([only, ...more]: readonly Condition[]): boolean {
  return more.length === 0 && only!.isWanted && isGender(only!.name);
}

function conditionInWords({ name, isWanted }: Condition): string {
  const place = placeIn(name);
  if (place) return isWanted ? w.from(place) : w.outside(place);
  return isWanted ? nameInWords(name) : w.not(nameInWords(name));
}
