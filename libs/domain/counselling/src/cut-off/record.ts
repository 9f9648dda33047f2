import { type ChoiceList, exclusionBy, type Seat } from '@avantan/market';
import type { ProvenSeat, RoundRecord } from '@avantan/proof';
import type { Application } from '../application/application';
import { LOSS_REASONS } from '../application/events';
import { evolveApplication } from '../application/evolve';
import { type LossReason, recent } from '../application/held-seat';
import { type Counselling, heldRound } from '../counselling/counselling';
import { CutOff } from './cut-off';

/** Her list stays as it is kept, since a national roll has too many choices to make pairs of. */
export interface Recorded {
  readonly facts: Omit<RoundRecord, 'choices'>;
  readonly choices: ChoiceList;
}

/**
 * Says what the round that has just closed made of each application. Published roots rest on these keys and their order,
 * and a record is made afresh whenever it is asked for. So a change needs a new recipe beside this one.
 */
export function recorderOf(
  counselling: Counselling,
): (atCutOff: Application, salt: string, allotted: Seat | undefined) => Recorded {
  const cutOff = new CutOff(counselling);
  return (atCutOff, salt, allotted) => {
    const [lapse, entry] = [cutOff.lapseOf(atCutOff), cutOff.entryOf(atCutOff)];
    const application = entry?.application ?? (lapse ? evolveApplication(atCutOff, lapse) : atCutOff);
    const { status, seat, declines } = application;
    const held = entry && seat ? provenSeat(seat) : undefined;
    const facts = {
      applicant: application.id,
      salt,
      ranks: application.ranks,
      tags: application.tags as string[],
      category: application.category,
      horizontal: application.horizontal as string[],
      left: entry ? undefined : status === 'ACTIVE' ? 'GRANTED' : status,
      satOut:
        entry && !entry.usesList
          ? (exclusionBy(cutOff.rules.who, application, seat !== null) ?? 'STALE_LIST')
          : undefined,
      held,
      response: held ? entry!.response : null,
      lostFor: held ? undefined : lapse ? LOSS_REASONS[lapse.type] : lossReasonOf(atCutOff, counselling),
      declined: declines.length > 0 ? declines.map(({ programme }) => programme) : undefined,
      seat: allotted ? provenSeat(allotted) : seat?.extra ? provenSeat(seat) : null,
    } as const;
    return { facts, choices: application.choices };
  };
}

/** An annulment tells downstream services afresh, so what they were told does not always have the reason. */
function lossReasonOf(
  { announced, loss, forfeitedRounds }: Application,
  counselling: Counselling,
): LossReason | undefined {
  const reason = recent(announced, counselling)?.lostFor ?? recent(loss, counselling)?.reason;
  return reason ?? (forfeitedRounds.includes(heldRound(counselling)) ? 'STEP_MISSED' : undefined);
}

export function provenSeat({ programme, pool, category, extra }: Seat & { readonly extra?: true }): ProvenSeat {
  return extra ? { programme, pool, category, extra } : { programme, pool, category };
}
