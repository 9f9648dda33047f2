import { Group } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { ReviewDocument, type RoundFragment } from '../../api/generated';
import { typeName } from '../../language/names';
import { v } from '../../language/vocabulary.words';
import { DataTable } from '../../parts/data-table';
import { Gradual } from '../../parts/gradual';
import { Loaded } from '../../parts/loaded';
import { Section } from '../../parts/page';
import { useCounselling } from '../../public/counselling';
import { useRoundName } from '../../public/round-name';
import { useApi } from '../../session/signed-in';
import { ApplicantLink } from '../applicants/applicant-link';
import { w } from './review.words';

/** How each group fared, and who forfeits. */
export function Groups({ round: { number: round, digest } }: { round: RoundFragment }): ReactNode {
  const { id } = useCounselling();
  const { ask, reader } = useApi();
  const roundName = useRoundName();
  const title = round > 1 ? w.against(roundName(round - 1)) : w.groups;
  const query = useQuery({
    queryKey: ['review', id, reader, digest],
    queryFn: async () => (await ask(ReviewDocument, { id, round })).counselling!,
    meta: { isUnchangedByCommands: true },
  });
  return (
    <Loaded query={query}>
      {({ review, forfeits }) => (
        <>
          <Section title={title}>
            <DataTable
              label={title}
              head={[w.group, w.applicants, w.seatedBefore, w.seatedAfter, w.GAIN, w.LOSS]}
              figuresFrom={1}
              rows={(review?.groups ?? []).map((group) => [
                group.by === 'ALL' ? v.all : group.by === 'TYPE' ? typeName(group.name) : group.name,
                group.applicants,
                group.seatedBefore,
                group.seatedAfter,
                group.gain,
                group.lose,
              ])}
            />
          </Section>
          {forfeits.length > 0 && (
            <Section title={w.forfeits} lead={w.forfeitsLead}>
              <Gradual items={forfeits} step={60}>
                {(shown) => (
                  <Group gap="xs">
                    {shown.map((applicant) => (
                      <ApplicantLink key={applicant} applicant={applicant} />
                    ))}
                  </Group>
                )}
              </Gradual>
            </Section>
          )}
        </>
      )}
    </Loaded>
  );
}
