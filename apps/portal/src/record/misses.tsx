import { Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import type { MissFragment } from '../api/generated';
import { useApplication } from '../applicant/application';
import { meritListName } from '../language/names';
import { Gradual } from '../parts/gradual';
import { Loaded } from '../parts/loaded';
import { Section } from '../parts/page';
import { Named } from '../parts/programme-name';
import { termsOf, useRowLayouts, useRowName } from '../public/row-name';
import { useProgrammes } from '../public/use-programmes';
import { missInWords } from './miss-in-words';
import { w as record } from './record.words';
import { w } from './result.words';
import { worthTelling } from './worth-telling';

/** The choices that she missed, each with its reasons. */
export function MissedChoices({ title, misses }: { title: string; misses: readonly MissFragment[] }): ReactNode {
  const meritListsOf = useMeritLists();
  const byChoice = new Map<number, MissFragment[]>();
  for (const miss of misses) byChoice.set(miss.choice, [...(byChoice.get(miss.choice) ?? []), miss]);
  return (
    <Loaded query={useProgrammes()}>
      {({ named }) => (
        <>
          <Title order={2}>{title}</Title>
          <Gradual items={[...byChoice]} step={20}>
            {(shown) =>
              shown.map(([choice, own]) => (
                <Section key={choice}>
                  <div>
                    <Text size="sm" c="dimmed">
                      {[record.choice(choice), ...meritListsOf(own)].join(' · ')}
                    </Text>
                    <Named programme={named(own[0]!.programme)} />
                  </div>
                  <Reasons misses={own} />
                </Section>
              ))
            }
          </Gradual>
        </>
      )}
    </Loaded>
  );
}

/** Whoever has several ranks is quoted one here and another there, and must be told which. */
function useMeritLists(): (misses: readonly MissFragment[]) => string[] {
  const { ranks } = useApplication();
  const { data: layouts = [] } = useRowLayouts();
  return (misses) => {
    const ranked = ranks.length > 1 ? worthTelling(misses).rows.filter(({ rank }) => rank !== null) : [];
    return [...new Set(ranked.flatMap((miss) => termsOf(miss, layouts)?.meritList ?? []))].map(meritListName);
  };
}

/** What kept her from every row alike, such as her response, is said once. */
function Reasons({ misses }: { misses: readonly MissFragment[] }): ReactNode {
  const { rows, hadNoSeats } = worthTelling(misses);
  const sentences = [...new Set(rows.map(missInWords))];
  if (!hadNoSeats && rows.length > 1 && sentences.length === 1 && rows[0]!.rank === null)
    return <Text size="sm">{sentences[0]}</Text>;
  return (
    <>
      {hadNoSeats && <Text size="sm">{w.NO_SEATS}</Text>}
      <MissedRows misses={rows} />
    </>
  );
}

export function MissedRows({ misses }: { misses: readonly MissFragment[] }): ReactNode {
  const rowName = useRowName();
  if (misses.length === 0) return null;
  return (
    <Stack gap="xs">
      {misses.map((miss) => (
        <Text key={`${miss.category} ${miss.pool}`} size="sm">
          <b>{rowName(miss)}:</b> {missInWords(miss)}
        </Text>
      ))}
    </Stack>
  );
}
