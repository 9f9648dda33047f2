import { Anchor, Button, Group, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { ReadinessDocument } from '../../api/generated';
import { Figures } from '../../parts/facts';
import { Loaded } from '../../parts/loaded';
import { Notice } from '../../parts/notice';
import { Section } from '../../parts/page';
import { publishedRounds, useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';
import { outstandingPath } from '../applicants/applicant-link';
import { w } from './rounds.words';

const COUNTS = ['enrolled', 'listed', 'listedLately', 'respondedLately', 'withdrewLately'] as const;

/** What the counselling still lacks, and how many applicants have done their part. */
export function Readiness(): ReactNode {
  const counselling = useCounselling();
  const { id } = counselling;
  const { ask, reader } = useApi();
  const hasHolders = publishedRounds(counselling).some(({ kind }) => kind !== 'MOCK');
  const query = useQuery({
    queryKey: ['readiness', id, reader],
    queryFn: async () => (await ask(ReadinessDocument, { id })).counselling!,
    refetchInterval: 15_000,
    staleTime: 0,
  });
  return (
    <Loaded query={query}>
      {({ programmes, participation }) => {
        const lack = programmes.nodes.length === 0 ? w.noSeats : participation.enrolled === 0 && w.noRoll;
        const whoLags = (
          <Anchor
            component={Link}
            href={outstandingPath(hasHolders ? 'RESPONSE' : 'CHOICES')}
            size="sm"
            underline="always"
          >
            {w.whoLags}
          </Anchor>
        );
        return (
          <>
            {lack && (
              <Notice tone="warning" title={lack}>
                <Group gap="xs" justify="space-between">
                  <Text size="sm">{w.needsBoth}</Text>
                  <Button component={Link} href="/operate/set-up" variant="default">
                    {w.setUp}
                  </Button>
                </Group>
              </Notice>
            )}
            {participation.enrolled > 0 && (
              <Section title={w.submissions} actions={whoLags}>
                <Figures figures={COUNTS.map((name) => [w[name], participation[name]])} />
              </Section>
            )}
          </>
        );
      }}
    </Loaded>
  );
}
