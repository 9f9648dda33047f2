import {
  type Applicant,
  codesOf,
  encodeChoice,
  exclusionsIn,
  isSameCategory,
  type Market,
  meritListOf,
  rankOn,
  type Seat,
  typeKey,
} from '@avantan/market';
import { recordSchema, type RoundRecord } from '../formats/record';
import { isSameRow } from '../formats/seat';

export type Seated = Seat & { readonly applicant: string };

/** Its choices are not held to the schema, which would take longer than all else. */
export function recordOnLine(line: string): RoundRecord | undefined {
  try {
    const { choices, ...rest } = JSON.parse(line) as RoundRecord;
    return choices.every(isPair) ? { ...recordSchema.parse({ ...rest, choices: [] }), choices } : undefined;
  } catch {
    return undefined;
  }
}

function isPair(pair: unknown): boolean {
  return Array.isArray(pair) && typeof pair[0] === 'string' && (pair[1] === null || typeof pair[1] === 'string');
}

/** Says how a record differs from the round that was run, to complete "the record of …". */
export function recordChecker(
  market: Market,
  allotments: readonly Seated[],
  kind: string,
): (record: RoundRecord) => string | undefined {
  const { seats, applicants, roundRules: { edits, who = {} } = {} } = market;
  const places = new Map(applicants.map(({ id }, at) => [id, at]));
  const held = new Map(market.holders.map((holder) => [holder.applicant, holder]));
  const given = new Map(allotments.map((allotment) => [allotment.applicant, allotment]));
  const exclusions = exclusionsIn(market);
  const isListUnknown = meritListOf(who) !== undefined && !seats.meritLists.includes(meritListOf(who)!);

  const maySitOut = ({ satOut, held }: RoundRecord, at: number): boolean => {
    if (satOut === 'STALE_LIST') return edits === 'fresh';
    if (satOut === 'HOLDER' && !market.roundRules) return kind === 'SPOT' && held !== undefined;
    return exclusions[at] !== undefined || (satOut === 'RANK' && isListUnknown);
  };
  const isHerList = ({ choices, satOut }: RoundRecord, codes: Uint32Array): boolean =>
    satOut
      ? codes.length === 0
      : codes.length === choices.length &&
        choices.every(
          ([programme, category], at) =>
            encodeChoice(category === null ? programme : { programme, category }, seats) === codes[at],
        );

  return (record) => {
    const [at, holder] = [places.get(record.applicant), held.get(record.applicant)];
    if (at === undefined) {
      if (!record.left) return 'gives no cause for her not being in applicants.csv';
      const isOut = !record.held && (record.left === 'GRANTED' ? record.seat?.extra : !record.seat);
      return isOut ? undefined : 'has a seat that allotments.csv does not give her';
    }
    if (record.left) return 'says that she had left, but she is in applicants.csv';
    if (!isSamePerson(record, applicants[at]!, seats.meritLists)) return 'has other ranks or claims than the roll';
    if (record.satOut && !maySitOut(record, at)) return 'says that she sat out, which round.json does not call for';
    if (!isHerList(record, codesOf(market.choices, at))) return 'has another list than choices.csv';
    if (!isSameRow(record.held ?? null, holder ?? null) || record.response !== (holder?.response ?? null))
      return 'has another held seat or response than held.csv';
    const isHerSeat = isSameRow(record.seat, given.get(record.applicant) ?? null) && !record.seat?.extra;
    return isHerSeat ? undefined : 'has another seat than allotments.csv';
  };
}

function isSamePerson(record: RoundRecord, applicant: Applicant, meritLists: readonly string[]): boolean {
  return (
    Object.keys({ ...record.ranks, ...applicant.ranks }).every(
      (list) => rankOn(record, list) === rankOn(applicant, list) || !meritLists.includes(list),
    ) &&
    isSameCategory(record.category, applicant.category) &&
    record.tags.join('\0') === applicant.tags.join('\0') &&
    record.horizontal.map(typeKey).join('\0') === applicant.horizontal.map(typeKey).join('\0')
  );
}
