import { FREE_LETTERS, letteredRankIn } from '@avantan/market-files';
import { meansNone, wholeNumberIn, withoutGroups } from '@avantan/tables';

/** The option that would give a cell's text this meaning. */
type Say = (meaning: string) => string;

const SLOTS = 100;
const POINTED = /^[1-9]\d{0,2}\.\d{3}$/;

export function isAbsent(text: string): boolean {
  return meansNone(text) || /^(?:ab|abs|absent)\.?$/i.test(text);
}

/** A number, or what is wrong with the text. */
export function scoreIn(text: string, say: Say): number | string {
  if (/^\d+(?:\.\d+)?$/.test(text)) return Number(text);
  const [, minus, digits = ''] = /^(?:([-−–])|\+)? ?(.*?) ?%?$/s.exec(text)!;
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits))
    return 'could have decimals or thousands. Write it with a point, or with no comma.';
  const plain = withoutGroups(digits).replace(/^(\d+),(\d+)$/, '$1.$2');
  if (!/^(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d{1,2})?$/i.test(plain)) return `is not a number. ${remedyFor(text, say)}`;
  return minus ? -Number(plain) : Number(plain);
}

/** The same for a column of ranks. A late entry such as `53A` goes between 53 and 54. */
export function rankReader(texts: readonly string[]): typeof scoreIn {
  const slots = new Set(texts.map(slotIn));
  return (text, say) => {
    const slot = slotIn(text);
    // Past the first few letters, one that follows no other marks a list of its own, as 53P does a preparatory one.
    if (slot % SLOTS > FREE_LETTERS && !slots.has(slot - 1))
      return 'may be a place on another list. Give such ranks a column of their own.';
    if (POINTED.test(text)) return 'could have decimals or thousands. Write a rank with digits only.';
    const rank = slot >= 0 ? slot / SLOTS : scoreIn(text, say);
    if (typeof rank === 'string' || rank >= 1) return rank;
    return `is no rank, and would come before the first. If it stands for none, say so: ${say('NA')}.`;
  };
}

/** A number such as `1.200`, if those beside it, such as `950`, suggest that its point marks thousands. */
export function thousandsAmong(texts: readonly string[]): string | undefined {
  const pointed = texts.filter((text) => text.includes('.') && !isAbsent(text));
  if (pointed.length === 0 || !pointed.every((text) => POINTED.test(text))) return undefined;
  const largest = pointed.reduce((most, text) => Math.max(most, Number(text)), 0);
  return texts.some((text) => Number(text) > 10 * largest) ? pointed[0] : undefined;
}

/** NaN unless it is a whole number, with or without a letter. */
function slotIn(text: string): number {
  const { rank, letter } = letteredRankIn(text) ?? { rank: wholeNumberIn(text), letter: 0 };
  return rank * SLOTS + letter;
}

function remedyFor(text: string, say: Say): string {
  return /\p{N}|^#|.{40}/su.test(text)
    ? 'Correct it.'
    : `Correct it, or say what it stands for: ${say('NA')} for no score, or a number in place of NA.`;
}
