import type { LossCause } from '../formats/record';
import type { ProvenSeat } from '../formats/seat';

export const CHECKS = ['statements', 'record', 'list', 'seat', 'choices'] as const;

/** A fault contradicts what was signed. A gap leaves the check unfinished. A note is for her to judge. */
export type Weight = 'sound' | 'note' | 'gap' | 'fault';

export interface Particulars {
  readonly round?: number;
  readonly at?: string;
  readonly seat?: ProvenSeat | null;
  readonly other?: ProvenSeat;
  readonly cause?: LossCause;
  readonly choice?: number;
  readonly count?: number;
  readonly rank?: number;
  readonly closingRank?: number;
}

/** Each particular in the reader's own words. */
export type Worded = Record<keyof Particulars, string>;

type Saying = readonly [check: (typeof CHECKS)[number], Weight, english: (worded: Worded) => string];

export const CAUSES: Record<LossCause, string> = {
  WITHDRAWN: 'you withdrew',
  DECLINED: 'you declined it',
  FORFEITED: 'you did not respond in time',
  STEP_MISSED: 'a step was not confirmed in time',
  CANCELLED: 'the authority cancelled it',
  CLAIM_REJECTED: 'the authority rejected a claim that it rested on',
  GRANTED: 'the authority granted you another',
};

// prettier-ignore
export const REMARKS = {
  CHAIN_SOUND: ['statements', 'sound', (w) => `The authority signed the result of ${w.round} on ${w.at}.`],
  CHAIN_UNSIGNED: ['statements', 'fault', () => 'A statement of results does not carry the authority’s signature.'],
  CHAIN_BROKEN: ['statements', 'fault', () => 'The statements of results do not follow from each other. One has been removed or replaced.'],
  CHAIN_REPEATED: ['statements', 'fault', () => 'A round has two statements of results, and the first was never annulled.'],
  NO_STATEMENT: ['statements', 'gap', (w) => `There is no signed statement for ${w.round}, so nothing can be checked.`],
  STATEMENT_REPLACED: ['statements', 'fault', (w) => `You were shown a statement for ${w.round}, signed on ${w.at}, that has since been replaced or removed with no annulment.`],
  STATEMENT_ANNULLED: ['statements', 'note', (w) => `A result of ${w.round} that you were shown was annulled on ${w.at}.`],
  STATEMENT_DISOWNED: ['statements', 'gap', (w) => `The result of ${w.round} that was signed on ${w.at} has been taken back, but no annulment of it is signed yet. Ask the authority.`],
  NOT_SIGNING: ['statements', 'gap', () => 'The authority is signing nothing at present, so some of your receipts may be missing from this check.'],
  KEPT_DAMAGED: ['statements', 'fault', () => 'Something that was kept from before does not match any of the authority’s keys. The copy is damaged, or a key has been taken off the list.'],

  RECORD_SOUND: ['record', 'sound', (w) => `Your record is one of the ${w.count} that the statement covers.`],
  RECORD_NOT_UNDER_ROOT: ['record', 'fault', () => 'The record that you were given is not one that the statement covers, or is not yours.'],
  DROPPED: ['record', 'fault', (w) => `You were on the roll before the cut-off, but you were given no record in ${w.round}. You may have been left out.`],
  NO_RECORD: ['record', 'gap', (w) => `You have no record in ${w.round}. That is right only if you were put on the roll after its cut-off.`],
  RECORD_WITHDRAWN: ['record', 'note', (w) => `Your record says that you were not in ${w.round}, because you had withdrawn.`],
  RECORD_FORFEITED: ['record', 'note', (w) => `Your record says that you were not in ${w.round}, because you had forfeited a seat.`],
  RECORD_GRANTED: ['record', 'note', (w) => `Your record says that you were not in ${w.round}, because the authority had granted you a seat.`],
  RECORD_SAT_OUT: ['record', 'note', (w) => `Your record says that the rules of ${w.round} did not use your list. Compare that with the rules.`],
  RECORD_UNTRUE: ['record', 'fault', (w) => `Your record says that you left, gave up a seat or sat out ${w.round}. Your receipts and your earlier record do not bear that out.`],
  RESPONSE_DIFFERS: ['record', 'note', () => 'Your response did not count as you gave it. That is right only if this round’s rules froze your seat.'],

  LIST_SOUND: ['list', 'sound', (w) => `Your record holds the list on your receipt of ${w.at}. Choices: ${w.count}.`],
  LIST_NONE: ['list', 'sound', () => 'You have no receipt for a list, and your record holds none.'],
  LIST_CUT: ['list', 'note', (w) => `Your record holds the list on your receipt of ${w.at}, shortened to ${w.count} by a seat that was given up or by an annulment.`],
  LIST_SAVED_ELSEWHERE: ['list', 'note', (w) => `That list is not the last one that you saved on this device, on ${w.at}. If you did not save it, tell the authority.`],
  LIST_SIGNED_LATER: ['list', 'note', () => 'That list came from the authority’s files, or was saved with no signed receipt. Read it, to be sure that it is yours.'],
  LIST_SWAPPED: ['list', 'fault', (w) => `Your record does not hold the list on your receipt of ${w.at}. They differ from choice ${w.choice}.`],
  LIST_UNASKED: ['list', 'fault', () => 'Your record holds a list for which there is no receipt.'],
  RECEIPT_UNSIGNED: ['list', 'fault', () => 'A receipt in your history does not match its signature. What it records has been changed.'],
  RECEIPT_GONE: ['list', 'fault', (w) => `You have a signed receipt of ${w.at} that is no longer in your history.`],

  LETTER_SOUND: ['seat', 'sound', (w) => `The seat on your letter is the one in your record: ${w.seat}.`],
  NO_SEAT: ['seat', 'sound', () => 'Your record gives you no seat, and you have no letter that says otherwise.'],
  NO_LETTER: ['seat', 'note', (w) => `Your record gives you ${w.seat}. You have no letter from ${w.round} to compare it with.`],
  LETTER_UNSIGNED: ['seat', 'fault', () => 'Your letter does not match its signature. It has been changed.'],
  LETTER_DIFFERS: ['seat', 'fault', (w) => `Your letter gives you ${w.other}, but your record gives you ${w.seat}.`],
  SEAT_LOST: ['seat', 'note', (w) => `Your record says that you lost ${w.seat}, because ${w.cause}.`],
  SEAT_TAKEN: ['seat', 'fault', (w) => `You held ${w.seat}. It was not kept for you in ${w.round}, and your record gives no cause.`],
  CAUSE_UNTRUE: ['seat', 'fault', (w) => `Your record says that you lost ${w.seat} because ${w.cause}. Your receipts say otherwise.`],
  EARLIER_UNPROVEN: ['seat', 'fault', (w) => `Your record in ${w.round} is not one that its statement covers.`],

  FIRST_CHOICE: ['choices', 'sound', () => 'You have no choice above this result.'],
  CHOICES_CLOSED: ['choices', 'sound', (w) => `Choices above this result that closed before your rank, or were not open to you: ${w.count}.`],
  CHOICES_TIED: ['choices', 'note', (w) => `Choices that closed at your own rank, where the lottery for ties decided: ${w.count}.`],
  CHOICES_KEPT: ['choices', 'note', (w) => `Choices where someone behind you kept a seat from an earlier round, as the rules allow: ${w.count}.`],
  CHOICES_HIDDEN: ['choices', 'note', (w) => `Choices that could not be checked, because their closing ranks are not shown: ${w.count}.`],
  CHOICES_WITHHELD: ['choices', 'gap', (w) => `Choices whose closing ranks you were not given: ${w.count}. That is right only if the authority has hidden ranks since this round.`],
  CLOSING_NOT_UNDER_ROOT: ['choices', 'fault', () => 'The closing ranks that you were given are not those that the statement covers.'],
  PASSED_OVER: ['choices', 'fault', (w) => `Choice ${w.choice}: ${w.seat} went to rank ${w.closingRank}, though yours is ${w.rank}.`],
  RESERVE_UNMET: ['choices', 'fault', (w) => `Choice ${w.choice}: ${w.seat} has a seat reserved for applicants like you, and it went to someone else.`],
  SEAT_SPARE: ['choices', 'fault', (w) => `Choice ${w.choice}: ${w.seat} had a seat to spare, and you were not given it.`],
} as const satisfies Record<string, Saying>;

export type RemarkCode = keyof typeof REMARKS;

export interface Remark extends Particulars {
  readonly code: RemarkCode;
  readonly check: Saying[0];
  readonly weight: Weight;
}

export function remark(code: RemarkCode, particulars: Particulars = {}): Remark {
  const [check, weight] = REMARKS[code];
  return { check, weight, code, ...particulars };
}
