import type { Papers } from '@avantan/proof';
import { claimsOf } from '../../session/claims';

interface Says {
  readonly type?: string;
  readonly round?: number;
  readonly programme?: string;
  readonly pool?: string;
  readonly category?: string;
  readonly recordedAt?: string;
  readonly issuedAt?: string;
}

export const NO_PAPERS: Papers = { keys: [], statements: [], receipts: [], letters: [] };

/** All the keys and statements, her last receipt of each kind and round, and her last letter for each seat and round. */
export function merged(one: Partial<Papers>, other: Partial<Papers>): Papers {
  const both = <Name extends keyof Papers>(name: Name): Papers[Name][number][] => [
    ...(one[name] ?? []),
    ...(other[name] ?? []),
  ];
  return {
    keys: [...new Map(both('keys').map((key) => [key.x, key])).values()],
    statements: [...new Set(both('statements'))],
    receipts: lastOfEach(both('receipts'), ({ type, round }) => [type, round]),
    letters: lastOfEach(both('letters'), ({ round, programme, pool, category }) => [round, programme, pool, category]),
  };
}

function lastOfEach(signed: readonly string[], kindOf: (says: Says) => unknown[]): string[] {
  const timeOf = ({ recordedAt, issuedAt }: Says): string => String(recordedAt ?? issuedAt);
  const papers = signed
    .map((jws): { jws: string; says: Says } => ({ jws, says: claimsOf(jws) }))
    .sort((one, other) => timeOf(one.says).localeCompare(timeOf(other.says)));
  return [...new Map(papers.map(({ jws, says }) => [JSON.stringify(kindOf(says)), jws])).values()];
}
