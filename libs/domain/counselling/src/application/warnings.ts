import { encodeBriefly, quote, type SeatMatrix, SkippedChoices, typesWithoutColumn } from '@avantan/market';
import type { Application } from './application';
import { because, type Explained } from './reasons';

const SKIPPED = {
  ineligible: 'SKIPPED_INELIGIBLE',
  undisclosed: 'SKIPPED_UNDISCLOSED',
  repeated: 'SKIPPED_REPEATED',
} as const;

export function skipWarnings(application: Application, seats: SeatMatrix): Explained[] {
  const skipped = new SkippedChoices(seats).examine(application, encodeBriefly(application.choices, seats));
  return skipped
    .findings()
    .map(({ reason, count, programme: { id, institute, title }, message }) =>
      because(SKIPPED[reason], { count, programme: id, institute, title }, message),
    );
}

export function idleTypeWarnings(types: readonly string[], seats: SeatMatrix): Explained[] {
  return typesWithoutColumn(types, seats).map((claim) =>
    because('TYPE_HAS_NO_EFFECT', { claim }, `Type ${quote(claim)} falls under no reserve, so it has no effect.`),
  );
}
