import { randomUUID } from 'node:crypto';
import { allocate } from '@avantan/engine';
import { createMarket } from '@avantan/market';
import { seatsIn } from '../testing/api';
import type { Dice } from './dice';

const APPLICANTS = 1500;
const PROGRAMMES = Array.from({ length: 20 }, (_, at) => `P${at}`);
const SEATS = PROGRAMMES.flatMap((programme, at) =>
  Object.entries({ OPEN: 10, OBC: 7, SC: 3 }).map(([category, seats]) => ({
    programme,
    institute: `I${at % 4}`,
    category,
    seats,
  })),
);

export const POLICY = { transfer: 'WITHIN_ROUND', silence: 'FLOAT', editsBetweenRounds: true };
export const someCategory = (dice: Dice) => dice.pick([null, null, null, null, null, null, null, null, 'OBC', 'SC']);
export const someChoices = (dice: Dice) => dice.shuffled(PROGRAMMES).slice(0, 1 + dice.below(8));

export interface Entry {
  readonly applicant: string;
  readonly key: string;
  readonly change: object;
  receipt?: { id: string; recordedAt: string; cameAt: number };
  /** Its caller got a retryable refusal and moved on, so it may be stored or not. */
  isGivenUp?: boolean;
}

/** A failover to a replica that was behind. */
export interface Rewind {
  /** The replica was sent all that came before this. */
  readonly from: number;
  /** After the old primary's last commit, and before the new one's first. */
  readonly to: number;
  /** The ids of the events that the replica had. */
  readonly held: ReadonlySet<string>;
}

/**
 * What was sent and acknowledged, kept by the callers. It shares the engine with the platform,
 * and none of the code that turns events into a round's market.
 */
export class Ledger {
  /** In the order of sending. */
  readonly entries: Entry[] = [];
  /** For each history, the seats that each round must give, from round 0, which gives none. A rewind begins a new one. */
  readonly histories = [[seatsIn([])]];
  private readonly rewinds: Rewind[] = [];
  private readonly roll;

  constructor(dice: Dice) {
    this.roll = Array.from({ length: APPLICANTS }, (_, at) => ({
      ...{ id: `a${at}`, rank: at + 1, category: someCategory(dice), choices: someChoices(dice) },
      ...{ response: 'FLOAT' as any, hasLeft: false },
    }));
  }

  /** The better half hold most of the seats, so their commands are the ones that move the result. */
  get active() {
    return this.roll.slice(0, APPLICANTS / 2).map(({ id }) => id);
  }

  get idle() {
    return this.roll.slice(APPLICANTS / 2).map(({ id }) => id);
  }

  get expected() {
    return this.histories.at(-1)!;
  }

  /** Acknowledged, by a primary whose replica never had them. */
  get lost() {
    return this.entries.filter((entry) => this.isLost(entry));
  }

  files() {
    const people = this.roll;
    const csv = (header: string, rows: unknown[][]) => `${header}\n${rows.map((row) => row.join()).join('\n')}\n`;
    return {
      seats: csv('programme,institute,category,seats', SEATS.map(Object.values)),
      applicants: csv(
        'applicant,rank,category',
        people.map(({ id, rank, category }) => [id, rank, category]),
      ),
      choices: csv(
        'applicant,preference,programme',
        people.flatMap(({ id, choices }) => choices.map((choice, at) => [id, at, choice])),
      ),
    };
  }

  enter(applicant: string, change: object) {
    const entry: Entry = { applicant, key: randomUUID(), change };
    this.entries.push(entry);
    return entry;
  }

  rewind(rewind: Rewind) {
    this.rewinds.push(rewind);
    this.histories.push([...this.expected]);
  }

  /** Those that must be in the store. It is believed only about commands that were given up on. */
  counted(storedKeys: ReadonlySet<string>) {
    return this.entries.filter((entry) =>
      entry.receipt ? !this.isLost(entry) : entry.isGivenUp && storedKeys.has(entry.key),
    );
  }

  /** Call it after the cut-off, when every command of the round has its answer. */
  closeRound(round: number, storedKeys: ReadonlySet<string>) {
    const people = new Map(this.roll.map((person) => [person.id, { ...person }]));
    for (const { applicant, change } of this.counted(storedKeys)) Object.assign(people.get(applicant)!, change);
    const applicants = [...people.values()].filter(({ hasLeft }) => !hasLeft);
    const held = this.expected[round - 1]!;
    const holders = applicants.flatMap(({ id, response }) =>
      held.has(id) ? [{ applicant: id, ...held.get(id)!, response }] : [],
    );
    this.expected[round] = seatsIn(allocate(createMarket({ seats: SEATS, applicants, holders })).allotments);
  }

  private isLost({ receipt }: Entry) {
    return this.rewinds.some(
      ({ from, to, held }) =>
        receipt && receipt.cameAt >= from && Date.parse(receipt.recordedAt) < to && !held.has(receipt.id),
    );
  }
}
