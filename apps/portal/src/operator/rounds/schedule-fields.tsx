import { NativeSelect, Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Publish, RoundFragment, RoundKind } from '../../api/generated';
import { dateTime, timeZoneName } from '../../language/format';
import { v } from '../../language/vocabulary.words';
import type { Fields } from '../../parts/action';
import { useCounselling } from '../../public/counselling';
import { possibleKinds } from './possible-kinds';
import { w } from './rounds.words';

/** As a datetime-local field writes it. */
function localTime(instant: string): string {
  const time = new Date(instant);
  return new Date(time.getTime() - time.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

/** Undefined if the field is empty or as it was, so that seconds which it cannot show do not count as a change. */
function instantIn({ text }: Fields, name: string, before?: string): string | undefined {
  return !text(name) || (before && text(name) === localTime(before)) ? undefined : new Date(text(name)).toISOString();
}

export function scheduleIn(
  fields: Fields,
  round?: RoundFragment,
): { kind: RoundKind; publish: Publish; opensAt?: string; closesAt?: string } {
  return {
    kind: fields.text('kind') as RoundKind,
    publish: fields.text('publish') as Publish,
    opensAt: instantIn(fields, 'opensAt', round?.opensAt),
    closesAt: instantIn(fields, 'closesAt', round?.closesAt),
  };
}

/** What a reopening and an annulment both ask for. */
export function reopeningIn(fields: Fields): { closesAt: string; reason: string } {
  return { closesAt: instantIn(fields, 'closesAt')!, reason: fields.text('reason') };
}

interface TimeProps {
  readonly name: string;
  readonly label: string;
  readonly instant: string | undefined;
  readonly description?: string;
  readonly required?: boolean;
}

/** Says the time back with its month named, since many browsers in India put the month before the day. */
function TimeField({ label, instant, ...field }: TimeProps): ReactNode {
  const [time, setTime] = useState(instant && localTime(instant));
  return (
    <div>
      <TextInput
        {...field}
        type="datetime-local"
        label={`${label} (${timeZoneName()})`}
        max="8999-12-31T23:59"
        defaultValue={time}
        onChange={({ target }) => setTime(target.value)}
      />
      <Text size="sm" fw={600} mt={4} aria-live="polite">
        {time && dateTime(time)}
      </Text>
    </div>
  );
}

export function ClosesField({ instant }: { instant?: string }): ReactNode {
  return <TimeField name="closesAt" label={w.closes} instant={instant} required />;
}

export function ScheduleFields({ round }: { round?: RoundFragment }): ReactNode {
  const { rounds } = useCounselling();
  const kinds = possibleKinds(
    rounds.map(({ kind }) => kind),
    round?.number ?? rounds.length + 1,
  );
  const [kind, setKind] = useState(round?.kind ?? kinds.find((each) => each !== 'MOCK')!);
  // A round that the API set to publish whatever comes can stay so.
  const ways = new Set<Publish>(['MANUAL', 'UNLESS_DOUBTFUL', round?.publish ?? 'MANUAL']);
  return (
    <>
      <NativeSelect
        name="kind"
        label={w.kind}
        description={w[kind]}
        inputWrapperOrder={['label', 'input', 'description']}
        data={kinds.map((value) => ({ value, label: v[value] }))}
        value={kind}
        onChange={({ target }) => setKind(target.value as RoundKind)}
      />
      {round?.state !== 'OPEN' && (
        <TimeField
          name="opensAt"
          label={w.opens}
          instant={round?.opensAt}
          description={round ? undefined : w.opensHint}
        />
      )}
      <ClosesField instant={round?.closesAt} />
      <NativeSelect
        name="publish"
        label={w.publishing}
        description={w.publishingHint}
        inputWrapperOrder={['label', 'input', 'description']}
        data={[...ways].map((value) => ({ value, label: w[value] }))}
        defaultValue={round?.publish}
      />
    </>
  );
}
