import { Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { dateTime } from '../language/format';
import { v } from '../language/vocabulary.words';
import { Section } from '../parts/page';
import { useCounselling } from '../public/counselling';
import { useRoundName } from '../public/round-name';
import { RulebookText } from './rulebook-text';
import { w } from './rules.words';
import type { RulesInForce } from './use-rules';

export function RulebookChanges({ changes }: { changes: RulesInForce['rulebookChanges'] }): ReactNode {
  const { id } = useCounselling();
  const roundName = useRoundName();
  const entries = changes.map(({ changedAt, round, reason, formerRulebook }, at) => (
    <Stack key={at} gap={6} className="rulebook-change">
      <Title order={3}>{dateTime(changedAt)}</Title>
      <Text className="typed">
        {v.reason}: {reason}
      </Text>
      <Text size="sm" c="dimmed">
        {w.appliesFrom(roundName(round))} {formerRulebook === null && w.noneBefore}
      </Text>
      {formerRulebook !== null && (
        <RulebookText
          text={formerRulebook}
          fileName={`${id}-rulebook-before-change-${at + 1}.yaml`}
          showLabel={w.showFormer}
          downloadLabel={w.downloadFormer}
        />
      )}
    </Stack>
  ));
  return (
    <Section title={w.changes} lead={w.changesLead}>
      {entries.length > 0 ? entries.toReversed() : <Text>{w.noChanges}</Text>}
    </Section>
  );
}
