import { agendaOf, type Counselling, currentRound, isOver, ordinalOf, type Round } from '@avantan/counselling';
import type { Seat } from '@avantan/market';
import type { Facts } from './facts';
import type { Words } from './messages.words';

export function roundName(counselling: Counselling, round: Round, w: Words): string {
  const name = { MOCK: w.mockRound, REGULAR: w.round, FINAL: w.round, SPOT: w.spotRound }[round.kind];
  return name(ordinalOf(counselling, round));
}

/** Its programme alone. Its pool and category would tell what she has claimed. */
export function seatName({ seats }: Counselling, { programme }: Seat): string {
  const { title, institute } = seats.programme(programme) ?? {};
  return [title || programme, institute].filter(Boolean).join(', ');
}

/** What she holds, or else what she lost and what can still come. */
export function standingOf(
  { counselling, application: { seat }, situation }: Facts,
  w: Words,
  tellsLoss = true,
): string[] {
  const { stage, loss, outlook, awaitsResult } = situation;
  const awaited =
    awaitsResult && stage !== 'LEFT' ? [w.awaited(roundName(counselling, currentRound(counselling)!, w))] : [];
  if (seat) return [w.holds(seatName(counselling, seat)), ...awaited];

  const held = tellsLoss && loss?.seat ? w.lost(seatName(counselling, loss.seat)) : w.holdsNone;
  // That it was for a claim would tell that she made one.
  const why = tellsLoss && loss ? [w[loss.reason === 'CLAIM_REJECTED' ? 'CANCELLED' : loss.reason]] : [];
  const ahead = { OPEN: w.stillIn, PROGRAMME_SETTLED: w.stillIn, SITS_OUT: w.sitsOut, SETTLED: w.noMoreRounds }[
    outlook
  ];
  return [held, ...why, stage === 'LEFT' ? w.out : ahead, ...awaited];
}

/** What she must do, by when, and what it costs her not to. A step is not named, since its name can be a claim's. */
export function dutiesOf({ counselling, application }: Facts, w: Words): string[] {
  const { duties, round } = agendaOf(application, counselling);
  if (duties.length === 0) return [];
  return [dueIn(counselling, round, w), ...new Set(duties.map(({ act, otherwise }) => `- ${w[act]} ${w[otherwise]}`))];
}

function dueIn(counselling: Counselling, round: Round | undefined, w: Words): string {
  if (!round) return isOver(counselling) ? w.dueSoon : w.dueUndated;
  const [name, closes] = [roundName(counselling, round, w), w.time(round.closesAt)];
  return round.state === 'OPEN' ? w.dueBy(name, closes) : w.dueBetween(name, w.time(round.opensAt), closes);
}
