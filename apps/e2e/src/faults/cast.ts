import type { Api } from '../testing/api';
import type { Crowd } from './crowd';
import type { Dice } from './dice';
import type { Stage } from './fault';
import type { Ledger } from './ledger';
import type { Report } from './report';

/** The people of one counselling. */
export interface Party {
  readonly operator: Api;
  readonly ledger: Ledger;
  readonly crowd: Crowd;
}

export interface Cast {
  readonly stage: Stage;
  readonly dice: Dice;
  readonly report: Report;
  /** Of the counselling whose rounds are run. */
  readonly main: Party;
  /** Of a counselling whose window never closes, so that there are saves to time in every phase. */
  readonly bystanders: Party;
}
