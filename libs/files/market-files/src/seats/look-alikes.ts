import { quote, type SeatRow } from '@avantan/market';

const MOST_WARNINGS = 20;

/** Names of programmes and pools are compared as written, so a slip in one row would part its seats from the rest. */
export function lookAlikes(rows: readonly SeatRow[], placeOf: (index: number) => string): string[] {
  const seen = new Set<string>();
  const firsts = new Map<string, string>();
  const warnings: string[] = [];

  const check = (kind: string, scope: string, name: string, index: number): void => {
    if (seen.size === seen.add(`${scope}\0${name}`).size) return;
    const look = `${scope}\0${name
      .normalize('NFKC')
      .toLowerCase()
      .replace(/\s+|\.$/g, '')}`;
    const first = firsts.get(look);
    if (first === undefined) firsts.set(look, name);
    else
      warnings.push(
        `${placeOf(index)}: ${kind} ${quote(name)} is taken to differ from ${quote(first)}. If they are one, spell them alike.`,
      );
  };
  rows.forEach(({ programme, pool }, index) => {
    check('programme', '', programme, index);
    check('pool', programme, pool, index);
  });
  return warnings.slice(0, MOST_WARNINGS);
}
