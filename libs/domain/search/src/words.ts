const SMALL_WORDS = new Set(['of', 'and', 'the', 'for', 'in', 'with', 'at', 'और', 'एवं', 'तथा', 'का', 'की', 'के', 'में']);
const DEVANAGARI_ZERO = 0x966;
const LETTER_AND_GAP = /(?<![\p{L}\p{M}\p{N}])(\p{L}\p{M}*)[.\s]+(?=\p{L})/gu;
const LETTER_AND_DOT = /(?<![\p{L}\p{M}\p{N}])(\p{L}\p{M}*)\.(?=\p{L})/gu;

export interface Word {
  readonly text: string;
  /** The letters that the small word before it can give to initials: the "o" of "CoE", or the "n" of "MnC". */
  readonly links: string;
  /** It comes first, or after a small word or punctuation. */
  readonly opensPhrase: boolean;
}

/** Without what people type in several ways: case, accents, apostrophes, the nukta, the two nasal signs, and digits. */
function folded(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]|\u093c|\p{Cf}|['’]/gu, '')
    .replaceAll('\u0901', '\u0902')
    .replace(/[०-९]/g, (digit) => String(digit.charCodeAt(0) - DEVANAGARI_ZERO))
    .replaceAll('&', ' and ');
}

/** A name's words, less the small ones, unless it has no others. */
export function wordsOf(name: string): Word[] {
  const pieces = [...folded(name).matchAll(/([^\p{L}\p{M}\p{N}]*)([\p{L}\p{M}\p{N}]+)/gu)];
  const keepsAll = pieces.every((piece) => SMALL_WORDS.has(piece[2]!));
  const words: Word[] = [];
  let small = '';
  for (const [, gap, text] of pieces) {
    if (!keepsAll && SMALL_WORDS.has(text!)) {
      small = text!;
      continue;
    }
    const opensPhrase = words.length === 0 || small !== '' || /[^\s.]/.test(gap!);
    words.push({ text: text!, links: small === 'and' ? 'an' : small.slice(0, 1), opensPhrase });
    small = '';
  }
  return words;
}

/**
 * The ways to cut a search into terms, the likeliest first. A lone letter belongs to what follows in "B Tech" and
 * "I.I.T.", but not in "iit b cse".
 */
export function readingsOf(search: string): string[][] {
  const text = folded(search);
  const joined = [LETTER_AND_GAP, LETTER_AND_DOT].map((pattern) => text.replace(pattern, '$1'));
  return [...new Set([...joined, text])].map((each) => [...new Set(wordsOf(each).map((word) => word.text))]);
}
