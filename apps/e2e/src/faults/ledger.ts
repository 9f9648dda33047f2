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

/**
 * The judge: what was acknowledged, kept by the callers and never read back from the platform. It shares the engine
 * with the platform, and none of the code that turns events into a round's market.
 */
export class Ledger {
  readonly receipts = new Set<string>();
  /** The seats that each round must give, from round 0, which gives none. */
  readonly expected = [seatsIn([])];
  readonly applicants;

  constructor(dice: Dice) {
    const people = Array.from({ length: APPLICANTS }, (_, at) => ({
      ...{ id: `a${at}`, rank: at + 1, category: someCategory(dice), choices: someChoices(dice) },
      ...{ response: 'FLOAT' as any, hasLeft: false },
    }));
    this.applicants = new Map(people.map((person) => [person.id, person]));
  }

  files() {
    const people = [...this.applicants.values()];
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

  acknowledge(id: string, receipt: string, change: object) {
    this.receipts.add(receipt);
    Object.assign(this.applicants.get(id)!, change);
  }

  /** Call it when every command of the round has its answer. */
  closeRound() {
    const applicants = [...this.applicants.values()].filter(({ hasLeft }) => !hasLeft);
    const held = this.expected.at(-1)!;
    const holders = applicants.flatMap(({ id, response }) =>
      held.has(id) ? [{ applicant: id, ...held.get(id)!, response }] : [],
    );
    this.expected.push(seatsIn(allocate(createMarket({ seats: SEATS, applicants, holders })).allotments));
  }
}
