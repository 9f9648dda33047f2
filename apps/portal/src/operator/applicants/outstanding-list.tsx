import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { type Matter, OutstandingDocument, type OutstandingQuery } from '../../api/generated';
import { allPages, type PageReader } from '../../api/pages';
import { claimsInWords } from '../../desk/holder-in-words';
import { stepName } from '../../language/names';
import { v } from '../../language/vocabulary.words';
import { csv, DownloadButton } from '../../parts/download';
import { Section } from '../../parts/page';
import { Paged } from '../../parts/paged';
import { useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';
import { ApplicantLink } from './applicant-link';
import { w } from './list.words';
import { SeatName } from './seat-name';
import { StackedTable } from './stacked-table';

type Outstanding = NonNullable<OutstandingQuery['counselling']>['outstanding']['nodes'][number];

const stepsIn = (steps: readonly string[]): string | null => steps.map(stepName).join(', ') || null;

/** What is worth knowing about each, besides who she is and where she sits. */
const COLUMNS: Record<
  Matter,
  Partial<Record<'due' | 'answered' | 'disclosed' | 'onRoll', (one: Outstanding) => string | null>>
> = {
  CHOICES: {},
  RESPONSE: {},
  STEP: { due: (one) => stepsIn(one.stepsDue), answered: (one) => stepsIn(one.stepsAnswered) },
  DISCLOSURE: { disclosed: (one) => claimsInWords(one.disclosed), onRoll: (one) => claimsInWords(one.onRoll) },
};

export function OutstandingList({ of, step }: { of: Matter; step?: string }): ReactNode {
  const { id } = useCounselling();
  const { ask, reader } = useApi();
  const inPagesOf =
    (first: number): PageReader<Outstanding> =>
    async (after) =>
      (await ask(OutstandingDocument, { id, of, step, first, after })).counselling?.outstanding;
  const head = (Object.keys(COLUMNS[of]) as (keyof (typeof COLUMNS)[Matter])[]).map((name) => w[name]);
  const cellsOf = (one: Outstanding): (string | null)[] => Object.values(COLUMNS[of]).map((cell) => cell(one));
  const file = async (): Promise<Blob> =>
    csv([
      [v.applicant, w.name, ...head],
      ...(await allPages(inPagesOf(1000))).map((one) => [one.applicant, one.name, ...cellsOf(one)]),
    ]);
  const title = step ? `${w[of]}: ${stepName(step)}` : w[of];
  const download = (
    <DownloadButton name={`${id}-outstanding-${of.toLowerCase()}.csv`} make={file}>
      {v.download}
    </DownloadButton>
  );
  return (
    <Section title={title} lead={w[`about${of}`]} actions={download}>
      <Paged queryKey={['outstanding', id, reader, of, step]} read={inPagesOf(25)} empty={<Text>{w.nobody}</Text>}>
        {(found) => (
          <StackedTable
            label={title}
            head={[v.applicant, ...head, w.seat]}
            rows={found.map((one) => [
              <ApplicantLink key="who" applicant={one.applicant} name={one.name} />,
              ...cellsOf(one),
              one.seat && <SeatName key="seat" seat={one.seat} />,
            ])}
          />
        )}
      </Paged>
    </Section>
  );
}
