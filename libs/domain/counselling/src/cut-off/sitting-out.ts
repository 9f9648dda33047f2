import { type Exclusion, exclusionBy, meritListOf, quote, type Who } from '@avantan/market';
import type { Application } from '../application/application';
import { because, type Explained } from '../application/reasons';
import type { Counselling } from '../counselling/counselling';
import { rulesInForce } from '../counselling/round-rules';

export interface SittingOut {
  readonly reason: Exclusion;
  /** For the applicant herself. */
  readonly message: string;
}

export function sittingOut(application: Application, who: Who): SittingOut | undefined {
  const reason = exclusionBy(who, application, application.seat !== null);
  if (!reason) return undefined;
  const outcome = application.seat ? 'Your seat is not part of it, and needs no response.' : 'It gives you no seat.';
  return { reason, message: `This round is only for ${takersOf(who, reason)}, so you sit it out. ${outcome}` };
}

const SITS_OUT = { HOLDER: 'SITS_OUT_AS_HOLDER', RANK: 'SITS_OUT_BY_RANK', TAGS: 'SITS_OUT_BY_TAGS' } as const;

export function sitOutWarnings(application: Application, counselling: Counselling): Explained[] {
  const found = sittingOut(application, rulesInForce(counselling).who);
  return found ? [because(SITS_OUT[found.reason], {}, found.message)] : [];
}

function takersOf(who: Who, reason: Exclusion): string {
  if (reason === 'HOLDER') return 'applicants who hold no seat';
  if (reason === 'TAGS') return `applicants whom the roll lists as ${quote(who.requires!)}`;
  const list = meritListOf(who) ? `the ${quote(meritListOf(who)!)} merit list` : 'the main merit list';
  return who.ranks ? `ranks ${who.ranks[0]} to ${who.ranks[1]} on ${list}` : `applicants on ${list}`;
}
