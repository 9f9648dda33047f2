/** Gives a whole number's digits, or a text, as a format shows them. */
export type Mask = (digits: string) => string;

/** One of the parts of a format that `;` separates. */
interface Section {
  /** The text around and between the places for digits, so there is one more of these than of `places`. */
  readonly literals: string[];
  /** `0` shows a zero where the number has no digit, and `#` nothing. */
  readonly places: string[];
  condition?: (value: number) => boolean;
  isQuantity?: boolean;
}

const TOKEN = /"[^"]*"?|\[[^\]]*\]?|[\\_*].|general|e[+-]|./gisu;
const CONDITION = /^\[([<>=]+) *(-?[\d.]+)\]$/;

const BEFORE_A_QUANTITY = /^[\s(+#]*(?:\p{Sc}|rs\.?|inr|rank:?|air)?\s*$/iu;
const SIGN_AFTER_A_QUANTITY = /^\s*(?:[.)%\p{Sc}]|\/-|st|nd|rd|th)?\s*$/iu;
/** Words in capitals are codes, as in `0" CSE"`, but for the few that are counted. */
const UNIT = /^\s*(?:\p{L}[\p{Ll}\p{Lo}\p{M}]{2}[^\d]*|(?:SEAT|POST|MARK|NO)S?\.?\s*)$/u;

/**
 * A cell does not say whether it is an id or a quantity, so its format must. Decimals, thousands and units belong to a
 * quantity, which keeps its bare number. All else is shown: a column of numbers refuses `TN0007` aloud, where a column of
 * ids would take `7` in silence.
 */
export function maskOf(code: string): Mask {
  const all = sectionsOf(code);
  const sections = all.length === 1 ? all : all.filter((section) => !isForText(section));
  return (digits) => {
    const section = sectionFor(Number(digits), sections);
    return section && !section.isQuantity ? shown(digits, section) : digits;
  };
}

/** The same for a cell of text, which takes the place of each `@`. */
export function textMaskOf(code: string): Mask | undefined {
  const section = sectionsOf(code).find(isForText);
  return section && !section.isQuantity ? (text) => text.trim() && section.literals.join(text) : undefined;
}

function isForText({ places }: Section): boolean {
  return places.includes('@');
}

function sectionsOf(code: string): Section[] {
  const sections: Section[] = [{ literals: [''], places: [] }];
  for (const token of code.match(TOKEN) ?? []) {
    const section = sections.at(-1)!;
    if (token === ';') sections.push({ literals: [''], places: [] });
    else if (/^(?:[0#@]|general)$/i.test(token)) {
      section.places.push(token);
      section.literals.push('');
    } else if (/^(?:[.,?]|e[+-])$/i.test(token)) section.isQuantity = true;
    else if (CONDITION.test(token)) section.condition = conditionIn(token);
    else section.literals[section.places.length] += literalIn(token);
  }
  for (const section of sections) section.isQuantity ||= hasOnlyUnits(section);
  return sections;
}

/** `_x` and `*x` only make room, and `[$₹-4009]` shows a sign while other brackets show nothing. */
function literalIn(token: string): string {
  if (token.startsWith('"')) return token.replaceAll('"', '');
  if (token.startsWith('[')) return /^\[\$([^\]-]*)/.exec(token)?.[1] ?? '';
  return token.startsWith('\\') ? token.slice(1) : /^[_*]./su.test(token) ? '' : token;
}

function conditionIn(token: string): (value: number) => boolean {
  const [, signs, bound] = CONDITION.exec(token)!;
  return (value) => signs!.includes(value < Number(bound) ? '<' : value > Number(bound) ? '>' : '=');
}

function hasOnlyUnits({ literals, places }: Section): boolean {
  const [before, after, between] = [literals[0]!, literals.at(-1)!, literals.slice(1, -1).join('')];
  if (places.length === 0) return !/\p{L}/u.test(before);
  if (between !== '') return places[0] === '#' && /^[\s,'’]+$/.test(between);
  const isBare = (before + after).trim() === '';
  const isPadded = places.filter((place) => place === '0').length > 2;
  return (
    !isBare && !isPadded && BEFORE_A_QUANTITY.test(before) && (SIGN_AFTER_A_QUANTITY.test(after) || UNIT.test(after))
  );
}

/** Without conditions, the sections are for numbers above zero, below it, and zero itself. */
function sectionFor(value: number, sections: readonly Section[]): Section | undefined {
  if (sections.some(({ condition }) => condition)) return sections.find(({ condition }) => condition?.(value) ?? true);
  return (value === 0 ? sections[2] : undefined) ?? sections[0];
}

/** Places are filled from the right, and the first takes all the digits that are left. */
function shown(digits: string, { literals, places }: Section): string {
  const filled = places.map((place, at) => {
    const end = Math.max(0, digits.length - (places.length - 1 - at));
    return digits.slice(at === 0 ? 0 : Math.max(0, end - 1), end) || (place === '0' ? '0' : '');
  });
  return literals.map((literal, at) => literal + (filled[at] ?? '')).join('');
}
