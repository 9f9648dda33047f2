import { quote } from '@avantan/market';
import { type OwnRefusal, type Refusal, refuse, refuseFor } from './decision';

export function noSuchCounselling(id: string): Refusal {
  return refuse('NOT_FOUND', `There is no counselling ${quote(id)}.`);
}

export function noSuchRound(number: number): Refusal {
  return refuse('NOT_FOUND', `This counselling has no round ${number}.`);
}

export function noSuchApplicant(id: string): OwnRefusal {
  return refuseFor('NOT_FOUND', 'NOT_ON_ROLL', {}, `Applicant ${quote(id)} is not on the roll.`);
}
