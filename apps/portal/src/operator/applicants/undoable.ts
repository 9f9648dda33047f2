import type { DossierFragment } from '../../api/generated';

/** `NO_ROOM`: the loss of her seat was undone, but the seat did not come back. */
export type Undoable = 'WITHDRAWAL' | 'FORFEIT' | 'CANCELLATION' | 'DECLINE' | 'NO_ROOM';

interface Details {
  readonly lost?: object | null;
  readonly regained?: object | null;
  readonly missed?: 'forfeit' | 'decline';
  readonly declined?: string;
}

/** The one thing that `reinstate` would undo, which a dialog must name beforehand. `cutOff` is the last binding one. */
export function undoable(history: DossierFragment['history'], cutOff = ''): Undoable | undefined {
  let left: 'WITHDRAWAL' | 'FORFEIT' | undefined;
  let loss: { at: string; cause: string | null } | undefined;
  let declines = 0;
  for (const { type, details, recordedAt: at } of history.filter(({ undone }) => !undone)) {
    const { lost, regained, missed, declined } = details as Details;
    if (lost) loss = { at, cause: type };
    if (type === 'Withdrew') left = 'WITHDRAWAL';
    else if (type === 'SeatForfeited' || missed === 'forfeit') [left, loss] = ['FORFEIT', undefined];
    else if (type === 'SeatDeclined' || missed === 'decline') declines++;
    else if (type === 'Reinstated') {
      if (declined !== undefined) declines--;
      if (loss && (!left || loss.cause === 'Withdrew')) loss.cause = null;
      left = undefined;
    } else if (type === 'ClaimRestored' && loss?.cause === 'ClaimRejected') loss.cause = null;
    if (regained || type === 'SeatAllotted' || type === 'SeatGranted') loss = undefined;
  }
  if (left) return left;
  if (loss?.cause === 'SeatCancelled') return 'CANCELLATION';
  if (loss?.cause === null && loss.at > cutOff) return 'NO_ROOM';
  return declines > 0 ? 'DECLINE' : undefined;
}
