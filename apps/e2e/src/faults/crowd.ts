import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Api, Refused } from '../testing/api';
import type { Dice } from './dice';
import { type Ledger, someCategory, someChoices } from './ledger';
import { persist } from './persist';

const LANES = 4;
const MOST_COMMANDS_IN_A_LANE = 5000;

export interface Traffic {
  acknowledged: number;
  refused: number;
  /** Commands that met an outage, and were sent again with the same key. */
  retried: number;
}

/** Sends commands until the window closes. Each applicant belongs to one lane, so her own commands are in order. */
export async function crowd(api: Api, ledger: Ledger, dice: Dice, traffic: Traffic) {
  // The better half hold most of the seats, so their commands are the ones that move the result.
  const ids = [...ledger.applicants.keys()].slice(0, ledger.applicants.size / 2);

  async function lane(own: string[], laneDice: Dice) {
    for (let sent = 0; sent < MOST_COMMANDS_IN_A_LANE; sent++, await sleep(20)) {
      const id = laneDice.pick(own);
      const [name, input, change] = someCommand(laneDice);
      const idempotencyKey = randomUUID();
      let metOutage = false;
      const answer = await persist(
        () => api.applicant(id).do(name, { ...input, idempotencyKey }),
        () => (metOutage = true),
      );
      if (metOutage) traffic.retried++;
      traffic[answer instanceof Refused ? 'refused' : 'acknowledged']++;
      if (!(answer instanceof Refused)) ledger.acknowledge(id, answer.id, change);
      else if (answer.code === 'WINDOW_CLOSED') return;
    }
  }
  await Promise.all(
    Array.from({ length: LANES }, (_, at) =>
      lane(
        ids.filter((_, index) => index % LANES === at),
        dice.fork(),
      ),
    ),
  );
}

function someCommand(dice: Dice) {
  const roll = dice.below(100);
  if (roll < 1) return ['withdraw', { confirm: true }, { hasLeft: true }] as const;
  if (roll < 10) {
    const category = someCategory(dice);
    return ['discloseCategory', { category }, { category }] as const;
  }
  if (roll < 25) {
    const response = dice.pick(['FLOAT', 'SLIDE', 'FREEZE']);
    return ['respondToAllotment', { response }, { response }] as const;
  }
  const choices = roll < 30 ? ['no-such-programme'] : someChoices(dice);
  return ['submitChoices', { choices: choices.map((programme) => ({ programme })) }, { choices }] as const;
}
