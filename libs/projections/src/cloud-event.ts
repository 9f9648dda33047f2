import type { AllotmentEvent, Instant } from '@avantan/counselling';

/** CloudEvents 1.0, in structured JSON. */
export type CloudEvent = AllotmentEvent & {
  readonly specversion: '1.0';
  readonly id: string;
  readonly source: string;
  /** The applicant. An event about a round has none. */
  readonly subject?: string;
  readonly time: Instant;
  readonly datacontenttype: 'application/json';
};

/** `id` and `time` come from the stored event that caused this one, so a rebuilt feed repeats them. */
export function toCloudEvent(event: AllotmentEvent, id: string, time: Instant): CloudEvent {
  return {
    specversion: '1.0',
    id,
    source: `/avantan/counsellings/${event.data.counselling}`,
    ...('applicant' in event.data && { subject: event.data.applicant }),
    time,
    datacontenttype: 'application/json',
    ...event,
  };
}
