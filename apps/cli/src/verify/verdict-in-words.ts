import { counted, quote } from '@avantan/market';
import type { Finding } from '@avantan/verifier';
import { formatTable } from '../terminal';
import type { Verification } from './verify-bundle';
import type { RoundVerification } from './verify-rounds';

export function isSound({ faults, findings, breaks = [] }: Verification & Partial<RoundVerification>): boolean {
  return faults.length + findings.length + breaks.length === 0;
}

export function verdictInWords(verification: Verification, isDigestGiven: boolean): string {
  const { faults, findings, seated = 0, digest } = verification;
  if (faults.length + findings.length > 0) return faultsInWords(verification);
  const sound = `This is the result that the rules give: ${counted(seated, 'applicant')} seated.`;
  if (digest === undefined) return sound;
  return `${sound}\n${isDigestGiven ? 'It has the digest that was given.' : `Its digest is ${digest}. Compare that with the published one.`}`;
}

export function roundsInWords(rounds: readonly RoundVerification[], isDigestGiven: boolean): string {
  const parts = rounds.map((round, at) => {
    const lines = [
      verdictInWords(round, isDigestGiven && at === rounds.length - 1),
      ...(round.breaks.length > 0 ? [`It does not follow from ${rounds[at - 1]!.bundle}:`, ...round.breaks] : []),
      ...uncheckedInWords(round),
    ];
    return `${round.bundle}:\n${lines.join('\n').replace(/^(?=.)/gm, '  ')}\n`;
  });
  const scope = rounds.some(({ unchecked }) => unchecked.length > 0) ? ', as far as these bundles can show' : '';
  const end = rounds.every(isSound)
    ? `Each round follows from the one before${scope}.`
    : 'These rounds do not hold as a chain.';
  return [...parts, end].join('\n');
}

export function uncheckedInWords({ unchecked }: RoundVerification): string[] {
  return unchecked.map((what) => `Not checked: ${what}.`);
}

/** A signature means something only if the key is known from elsewhere. */
export function keysInWords(kids: readonly (string | undefined)[], areKeysGiven: boolean): string {
  const known = [...new Set(kids.filter((kid) => kid !== undefined))].map(quote);
  if (known.length === 0) return 'No signature was checked.';
  if (areKeysGiven) return 'Only the keys that were given were trusted.';
  const keys = `${known.length > 1 ? 'keys' : 'key'} ${known.join(' and ')}`;
  return `This rests on the ${keys}, which came with it. Compare with the authority's, or give --keys.`;
}

function faultsInWords({ faults, findings }: Verification): string {
  if (findings.length === 0) return faults.join('\n');
  const rules = [...new Set(findings.map(({ rule }) => rule))].sort();
  const countOf = (rule: Finding['rule']): number => findings.filter((finding) => finding.rule === rule).length;
  return [
    ...faults,
    ...findings.map(({ rule, message }) => `${rule}: ${message}`),
    '\nThis is not the result that the rules give.\n',
    formatTable([['rule', 'findings'], ...rules.map((rule) => [rule, countOf(rule)])]),
  ].join('\n');
}
