const LONGEST = 40;

const pairs = (text: string): Map<string, string> =>
  new Map(text.split(' ').map((pair) => [pair.charAt(0), pair.slice(1)]));

const CONSONANTS = pairs(
  'कk खkh गg घgh ङn चch छchh जj झjh ञn टt ठth डd ढdh णn तt थth दd धdh नn पp फph बb भbh मm यy रr लl ळl वv शsh षsh सs हh',
);
const VOWEL_SIGNS = pairs('ाa िi ीi ुu ूu ृri ेe ैai ोo ौau ॉo ॅe ्');
const OTHERS = pairs('अa आa इi ईi उu ऊu ऋri एe ऐai ओo औau ऑo ंn ँn ःh ०0 १1 २2 ३3 ४4 ५5 ६6 ७7 ८8 ९9');

/** A short name for links. Devanagari is spelt out as it sounds; of a title in another script, only the digits are left. */
export function suggestId(title: string): string {
  const plain = romanised(title.normalize('NFKD').replace(/[\u0300-\u036f\u093c\p{Cf}.'’]/gu, ''));
  const words: string[] = plain.toLowerCase().match(/[a-z\d]+/g) ?? [];
  // The year comes last, and tells one counselling from the next, so a long title loses the words before it.
  while (words.join('-').length > LONGEST && words.length > 1)
    words.splice(
      Math.max(
        0,
        words.findLastIndex((word) => /\D/.test(word)),
      ),
      1,
    );
  return words.join('-').slice(0, LONGEST);
}

function romanised(text: string): string {
  const letters = [...text];
  const spelt = letters.map((letter, at) => {
    const consonant = CONSONANTS.get(letter);
    if (!consonant) return VOWEL_SIGNS.get(letter) ?? OTHERS.get(letter) ?? letter;
    // A consonant has an "a" of its own, which is silent at the end of a word.
    const next = letters[at + 1] ?? '';
    return CONSONANTS.has(next) || /[\u0901-\u0914]/.test(next) ? `${consonant}a` : consonant;
  });
  return spelt.join('');
}
