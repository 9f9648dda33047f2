const OPTION = String.raw`--map (?:"[^"]*"|'(?:[^']|'\\'')*'(?!\\''))`;
/** Options with only a space between them are meant together. */
const OFFER = new RegExp(`(${OPTION}(?: ${OPTION})*)`);
/** In capitals, a message stands these in for what only the reader knows. */
const BLANK = /\b(?:COLUMN|VALUE)\b|[: ]NAME["';]/;

export interface Offer {
  readonly rules: readonly string[];
  /** It needs no filling in. */
  readonly isComplete: boolean;
}

/** A server's message, with each run of `--map` options in it set apart. */
export function withOffers(message: string): (string | Offer)[] {
  return message
    .split(OFFER)
    .map((part, at) => (at % 2 === 0 ? part : { rules: rulesIn(part), isComplete: !BLANK.test(part) }));
}

/** A rule on each line, whether it was typed so or pasted from a message. */
export function rulesIn(text: string): string[] {
  return text.split('\n').flatMap((line) => {
    const options = line.match(new RegExp(OPTION, 'g'));
    const isPasted = options && line.replace(new RegExp(OPTION, 'g'), '').replace(/[\s.\\]/g, '') === '';
    return isPasted ? options.map(ruleOf) : line.trim() || [];
  });
}

function ruleOf(option: string): string {
  const rule = option.slice('--map "'.length, -1);
  return option.endsWith("'") ? rule.replaceAll("'\\''", "'") : rule;
}
