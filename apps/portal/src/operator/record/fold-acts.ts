interface Act {
  readonly type: string;
  readonly operator: string;
  readonly recordedAt: string;
  readonly reason: string | null;
  readonly applicant: string | null;
  readonly details: unknown;
}

/** In milliseconds. The events of one command are not all stamped alike. */
const AT_ONCE = 5000;

/** A step that is confirmed or undone for thousands at once is one act, though each applicant has an event of her own. */
export function foldActs<One extends Act>(acts: readonly One[]): (One & { applicants: string[] })[] {
  const folded: (One & { applicants: string[] })[] = [];
  for (const [at, act] of acts.entries()) {
    if (at > 0 && isSameAct(acts[at - 1]!, act)) folded.at(-1)!.applicants.push(act.applicant!);
    else folded.push({ ...act, applicants: act.applicant ? [act.applicant] : [] });
  }
  return folded;
}

function isSameAct(one: Act, next: Act): boolean {
  const gist = ({ type, operator, reason, details }: Act): string =>
    JSON.stringify([type, operator, reason, (details as { step?: string }).step]);
  return (
    ['StepConfirmed', 'StepUndone'].includes(one.type) &&
    gist(one) === gist(next) &&
    Date.parse(next.recordedAt) - Date.parse(one.recordedAt) < AT_ONCE
  );
}
