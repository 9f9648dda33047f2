/** Where 0 is in Devanagari, Bengali, Gurmukhi, Gujarati, Odia, Tamil, Telugu, Kannada, Malayalam and Urdu. */
const ZEROS = [0x966, 0x9e6, 0xa66, 0xae6, 0xb66, 0xbe6, 0xc66, 0xce6, 0xd66, 0x6f0, 0x660];

/** What is left of an id without its spaces, its case and the script of its digits. `people_by_folded_id` matches it. */
export function foldedId(typed: string): string {
  return typed
    .normalize('NFKC')
    .replace(/[\s\p{Cf}]/gu, '')
    .replace(/\p{Nd}/gu, asciiDigit)
    .replace(/[a-z]/g, (letter) => letter.toUpperCase());
}

export function digitsIn(typed: string): string {
  return foldedId(typed).replace(/\D/g, '');
}

function asciiDigit(digit: string): string {
  const values = ZEROS.map((zero) => digit.codePointAt(0)! - zero);
  return String(values.find((value) => value >= 0 && value <= 9) ?? digit);
}
