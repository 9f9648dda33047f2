import { placeName } from './states.words';
import { w } from './terms.words';

type Known = { [Key in keyof typeof w]: (typeof w)[Key] extends string ? Key : never }[keyof typeof w];

/** Names that mean the same in every authority's files. Any other is the authority's own word, and is kept. */
const KNOWN: readonly (readonly [RegExp, Known])[] = [
  [/^((gender|sex):\s*)?(female|wom[ae]n|girls?)$|^(gender|sex):\s*f$/i, 'women'],
  [/^((gender|sex):\s*)?(male|m[ae]n|boys?)$|^(gender|sex):\s*m$/i, 'men'],
  [/^home[ _-]?state$/i, 'home'],
  [/^(pwb?d|disabled|divyang)$/i, 'disability'],
  [/^blind$/i, 'blind'],
  [/^deaf$/i, 'deaf'],
  [/^locomotor$/i, 'locomotor'],
  [/^(esm|ex[ _-]?servicem[ae]n)$/i, 'exServicemen'],
  [/^sports?$/i, 'sports'],
  [/^rural$/i, 'rural'],
  [/^minority$/i, 'minority'],
];

function known(name: string, among = KNOWN): Known | undefined {
  return among.find(([pattern]) => pattern.test(name))?.[1];
}

export function isGender(tag: string): boolean {
  return known(tag) === 'women' || known(tag) === 'men';
}

/** The place in a tag such as `state:GOA`. `state:*` stands for each programme's own. */
export function placeIn(tag: string): string | undefined {
  const place = /^(?:state|domicile):(.+)/i.exec(tag)?.[1];
  return place === '*' ? w.homeState : place && placeName(place);
}

/** A tag or a type, for the middle of a sentence: `PwD/blind` is "persons with disability (blind)". */
export function nameInWords(name: string): string {
  const [outer, ...inner] = name.split('/').map((part) => {
    const key = known(part.trim());
    return key ? w[key] : part.trim().replaceAll('_', ' ').replace(/:\s*/, ': ');
  });
  return inner.length > 0 ? `${outer} (${inner.join(', ')})` : outer!;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A horizontal type, as a label. */
export function typeName(type: string): string {
  return capitalised(nameInWords(type));
}

/** A tag of the roll's, as it describes one applicant. */
export function tagName(tag: string): string {
  const place = placeIn(tag);
  if (isGender(tag)) return known(tag) === 'women' ? w.woman : w.man;
  return capitalised(place ? w.from(place) : nameInWords(tag));
}

const STEPS: readonly (readonly [RegExp, Known])[] = [
  [/^fees?$/i, 'fee'],
  [/^doc(ument)?s?$/i, 'documents'],
  [/^report(ing|ed)?$/i, 'reporting'],
  [/^medical$/i, 'medical'],
];

/** A step of the rulebook's, as a label. */
export function stepName(step: string): string {
  const key = known(step, STEPS);
  return capitalised(key ? w[key] : step.replace(/[_-]/g, ' '));
}

export function listName(list: string): string {
  return capitalised(list.replaceAll('_', ' '));
}

export function meritListName(list: string): string {
  return w.meritList(listName(list));
}
