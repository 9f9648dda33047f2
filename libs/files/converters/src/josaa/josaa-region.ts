import { didYouMean, quote } from '@avantan/market';
import { nameKey } from '@avantan/tables';

/** As JoSAA spells them. The tags keep this spelling. */
const STATES = [
  ...['ANDAMAN & NICOBAR ISLANDS', 'ANDHRA PRADESH', 'ARUNACHAL PRADESH', 'ASSAM', 'BIHAR', 'CHANDIGARH'],
  ...['CHHATTISGARH', 'DADRA & NAGAR HAVELI', 'DAMAN & DIU', 'DELHI', 'GOA', 'GUJARAT', 'HARYANA'],
  ...['HIMACHAL PRADESH', 'JAMMU & KASHMIR', 'JHARKHAND', 'KARNATAKA', 'KERALA', 'LADAKH', 'LAKSHADWEEP'],
  ...['MADHYA PRADESH', 'MAHARASHTRA', 'MANIPUR', 'MEGHALAYA', 'MIZORAM', 'NAGALAND', 'ODISHA', 'PUDUCHERRY'],
  ...['PUNJAB', 'RAJASTHAN', 'SIKKIM', 'TAMIL NADU', 'TELANGANA', 'TRIPURA', 'UTTAR PRADESH', 'UTTARAKHAND'],
  'WEST BENGAL',
];
const STATES_BY_KEY = new Map(STATES.map((state) => [nameKey(state), state]));
const ANY_STATE = new RegExp(`\\b(?:${[...STATES_BY_KEY.keys()].join('|')})\\b`, 'g');

export interface Region {
  readonly pool: string;
  readonly requires: string;
}

/** The regions that have a name of their own. Three of them lie beside another home region in one programme. */
const NAMED = new Map<string, Region>([
  ['ALL INDIA', { pool: 'AI', requires: '' }],
  ['GOA', { pool: 'GO', requires: 'state:GOA' }],
  ['JK JAMMU AND KASHMIR', { pool: 'JK', requires: 'state:JAMMU & KASHMIR' }],
  ['LA LADAKH', { pool: 'LA', requires: 'state:LADAKH' }],
]);

const QUOTAS = new Map([...NAMED.values()].map((region) => [region.pool, region]));
const [HOME, OTHER] = [/^(HS|HOME STATE)$/, /^(OS|OTHER STATES?)$/];

export function needsState(cell: string): boolean {
  return [HOME, OTHER].some((quota) => quota.test(nameKey(cell)));
}

/**
 * JoSAA runs states together with only spaces between. Undefined unless every word is accounted for. `home` is the
 * institute's state, for a cell that gives only the quota.
 */
export function parseRegion(cell: string, home: string): Region | undefined {
  const key = nameKey((needsState(cell) ? home : cell).replace(/\((?:UT|NCT)\)/gi, ' '));
  const named = needsState(cell) ? undefined : (NAMED.get(key) ?? QUOTAS.get(key));
  if (named) return named;

  const names = key.replace(/^OTHER THAN /, '');
  const found = names.match(ANY_STATE);
  if (found?.join(' ') !== names) return undefined;
  const tags = found.map((name) => `state:${STATES_BY_KEY.get(name)}`).sort();
  return names === key && !OTHER.test(nameKey(cell))
    ? { pool: 'HS', requires: tags.join('|') }
    : { pool: 'OS', requires: tags.map((tag) => `!${tag}`).join(';') };
}

export function unknownRegion(cell: string): string {
  const known = ['All India', ...STATES, ...STATES.map((state) => `Other than ${state}`)];
  const remedy = didYouMean(cell, known, ' Write "All India", the names of states, or "Other than" and such names.');
  return `region ${quote(cell)} is not known.${remedy}`;
}
