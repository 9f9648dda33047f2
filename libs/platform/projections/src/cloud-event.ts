import type { AllotmentEvent, Instant } from '@avantan/counselling';

/** CloudEvents 1.0, in structured JSON. */
export type CloudEvent = AllotmentEvent & {
  readonly specversion: '1.0';
  readonly id: string;
  readonly source: string;
  /** The applicant. An event about a round has none. */
  readonly subject?: string;
  readonly time: Instant;
  /** Its place in the counselling's feed, from 1 with no gaps, padded with zeros so that it also sorts as text. */
  readonly sequence: string;
  /** The round whose publication or annulment gave this event. A change after the final round has none. */
  readonly publication?: number;
  readonly datacontenttype: 'application/json';
};

/** `id` and `time` come from the stored event that caused this one, so a rebuilt feed repeats them. */
export function toCloudEvent(
  event: AllotmentEvent,
  origin: Pick<CloudEvent, 'id' | 'time' | 'sequence' | 'publication'>,
): CloudEvent {
  return {
    specversion: '1.0',
    ...origin,
    source: `/avantan/counsellings/${event.data.counselling}`,
    ...('applicant' in event.data && { subject: event.data.applicant }),
    datacontenttype: 'application/json',
    ...event,
  };
}
