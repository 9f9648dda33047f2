import { type Counselling, type Situation, situationOf } from '@avantan/counselling';
import { datedIn, type History, historyIn, type Stream } from '@avantan/event-store';
import type { Seat } from '@avantan/market';

/** What is true of an applicant as a message is sent. Nothing in it comes of a result that is not published. */
export interface Facts extends History {
  readonly counselling: Counselling;
  readonly situation: Situation;
  /** What the last published round would have given her, if it was a mock. */
  readonly mockSeat?: Seat;
}

export function factsOf(counselling: Counselling, applicant: string, stream: Stream): Facts {
  const { application, events } = historyIn(stream, applicant, counselling.version);
  return { counselling, application, events, situation: situationOf(application, datedIn(events), counselling) };
}
