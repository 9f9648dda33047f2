const QUOTED = String.raw`(?:"[^"]*"|'(?:[^']|'\\'')*'(?!\\''))`;
const OPTION = `--map ${QUOTED}`;
/** Rules with only a space between them are meant together. */
const OFFER = new RegExp(
  `(${OPTION}(?: ${OPTION})*|--by ${QUOTED}|--(?:dates [dm]{2}y|pwd (?:separate|reserve)|rounding carry))`,
);
/** In capitals, a message stands these in for what only the reader knows. */
export const BLANK = /\bCOLUMN(?= is |=)|\bVALUE(?= is )|(?<=[: ])(?:NAME|ID|TAG)(?=$|;)/;

/** What a message would have a command line add. */
export interface Offer {
  readonly rules: readonly string[];
  /** It needs no filling in. */
  readonly isComplete: boolean;
  /** Where the message around it makes a short one clear. */
  readonly label?: string;
  /** In place of rules. */
  readonly option?: { readonly name: string; readonly value: string };
}

/** `seats: Caste=3 is SC` has all four. */
export interface Rule {
  readonly file?: string;
  readonly column: string;
  readonly value?: string;
  readonly meaning: string;
}

/** A server's message, with each offer in it set apart. */
export function withOffers(message: string): (string | Offer)[] {
  return message.split(OFFER).map((part, at) => (at % 2 === 0 ? part : offerIn(part)));
}

function offerIn(text: string): Offer {
  const [, name = '', value = ''] = /^--(\w+) (.*)$/s.exec(text)!;
  if (name !== 'map') return { rules: [], isComplete: true, option: { name, value: unquoted(value) } };
  const rules = rulesIn(text);
  return { rules, isComplete: !rules.some((rule) => BLANK.test(rule)) };
}

/** A rule on each line, whether it was typed so or pasted from a message. */
export function rulesIn(text: string): string[] {
  return text.split('\n').flatMap((line) => {
    const options = line.match(new RegExp(OPTION, 'g'));
    const isPasted = options && line.replace(new RegExp(OPTION, 'g'), '').replace(/[\s.\\]/g, '') === '';
    return isPasted ? options.map((option) => unquoted(option.slice('--map '.length))) : line.trim() || [];
  });
}

function unquoted(text: string): string {
  if (text.startsWith("'")) return text.slice(1, -1).replaceAll("'\\''", "'");
  return text.startsWith('"') ? text.slice(1, -1) : text;
}

export function partsOf(rule: string): Rule {
  const [, file, subject = rule, meaning = ''] =
    /^(?:(seats|applicants|ranks|choices): ?)?(.*) is (.*)$/s.exec(rule) ?? [];
  const [, column = subject, value] = /^([^=]*)=(.*)$/s.exec(subject) ?? [];
  return { file, column, value, meaning };
}

export function textOf({ file, column, value, meaning }: Rule): string {
  const text = `${file ? `${file}: ` : ''}${column}${value === undefined ? '' : `=${value}`} is ${meaning}`;
  return text.replace(/\s+/g, ' ');
}

/** Each takes the place of what the map said of the same thing, which the server would call a contradiction. */
export function withRules(map: string, rules: readonly string[]): string {
  const subjectOf = (rule: Rule): string => textOf({ ...rule, meaning: '' }).toLowerCase();
  const subjects = rules.map(partsOf).map(subjectOf);
  return [withoutRules(map, (rule) => subjects.includes(subjectOf(rule))), ...rules].filter(Boolean).join('\n');
}

export function withoutRules(map: string, isUnwanted: (rule: Rule) => boolean): string {
  return rulesIn(map)
    .filter((rule) => !isUnwanted(partsOf(rule)))
    .join('\n');
}
