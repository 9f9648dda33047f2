import { Button, Group, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { WelcomeQuery } from '../api/generated';
import { v } from '../language/vocabulary.words';
import { Tag } from '../parts/notice';
import { Section } from '../parts/page';
import { useSession } from '../session/sessions';
import { w } from './public.words';
import { STATE_TONES } from './round-card';
import { roundName } from './round-name';

export function CounsellingCard({ id, title, profile, rounds }: WelcomeQuery['counsellings'][number]): ReactNode {
  const [operator, officer] = [useSession('operator', id), useSession('institute', id)];
  const [path, label] = operator
    ? profile.listed
      ? ['operate', w.operate]
      : ['operate/set-up', w.setUp]
    : officer
      ? ['desk', w.desk]
      : ['me', w.myApplication];
  const round = rounds.find(({ state }) => state !== 'PUBLISHED') ?? rounds.at(-1);
  return (
    <Section>
      <Group gap="sm" wrap="nowrap">
        {profile.logo && <img className="card-logo" src={profile.logo} alt="" />}
        <div className="typed">
          <Title order={2}>{title}</Title>
          {profile.authority && <Text c="dimmed">{profile.authority}</Text>}
        </div>
      </Group>
      {(round || !profile.listed) && (
        <Group gap="xs">
          {!profile.listed && <Tag tone="warning">{w.unlisted}</Tag>}
          {round && (
            <Tag tone={STATE_TONES[round.state]}>
              {roundName(round)}: {v[round.state]}
            </Tag>
          )}
        </Group>
      )}
      <Group gap="xs">
        <Button component={Link} href={`/c/${id}/${path}`}>
          {label}
        </Button>
        <Button component={Link} href={`/c/${id}`} variant="default">
          {w.scheduleAndRanks}
        </Button>
      </Group>
    </Section>
  );
}
