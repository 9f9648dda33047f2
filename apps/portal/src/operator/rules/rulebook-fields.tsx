import { Button, Group, NativeSelect, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useRef } from 'react';
import { flushSync } from 'react-dom';
import { ShippedRulebooksDocument } from '../../api/generated';
import { SLOW_TO_CHANGE } from '../../api/queries';
import { request } from '../../api/request';
import { v } from '../../language/vocabulary.words';
import { Loaded, Waiting } from '../../parts/loaded';
import { Notice, ServerLines } from '../../parts/notice';
import { useCounselling } from '../../public/counselling';
import type { Schedule } from '../../rules/ladder-in-words';
import { PlainRules } from '../../rules/plain-rules';
import { RulebookNotes } from '../../rules/rulebook-notes';
import { rulesInWords } from '../../rules/rules-in-words';
import { QuestionFields } from './question-fields';
import { answersIn, EVERY_WAY, rulebookFor } from './questions';
import { w as questions } from './questions.words';
import { RulebookEditor } from './rulebook-editor';
import { RulebookFaults } from './rulebook-faults';
import { w } from './rulebook.words';
import type { RulebookDraft } from './use-rulebook-draft';

/** No shipped rulebook can have a name with a space. */
const [OWN, ANSWERED] = ['her own', 'her answers'];

export function RulebookFields({ draft, schedule }: { draft: RulebookDraft; schedule: Schedule }): ReactNode {
  const { picked, own, check, rules, edit } = draft;
  const { title } = useCounselling();
  const answers = picked ? answersIn(picked, title) : undefined;
  const editor = useRef<HTMLTextAreaElement>(null);
  const query = useQuery({
    queryKey: ['shipped rulebooks'],
    queryFn: async () => (await request(ShippedRulebooksDocument, {})).rulebooks,
    meta: { isUnchangedByCommands: true },
    ...SLOW_TO_CHANGE,
  });
  const editCopy = (text: string): void => {
    // The button that had the focus goes, so the editor must be there to take it.
    flushSync(() => edit({ picked: null, own: text, asked: text }));
    editor.current?.focus();
  };
  return (
    <Loaded query={query}>
      {(shipped) => {
        const textOf = (name: string): string | null => {
          if (name === ANSWERED) return rulebookFor(answersIn(own, title) ?? EVERY_WAY[0]!, title);
          return name === OWN ? null : (shipped.find((each) => each.name === name)?.rulebook ?? '');
        };
        const isOwnUntouched = own === '' || shipped.some(({ rulebook }) => rulebook === own);
        return (
          <>
            <NativeSelect
              label={v.rulebook}
              description={w.rulebookHint}
              value={
                picked === null
                  ? OWN
                  : answers
                    ? ANSWERED
                    : (shipped.find(({ rulebook }) => rulebook === picked)?.name ?? '')
              }
              onChange={({ target }) => edit({ picked: textOf(target.value) })}
              data={[
                { value: '', label: v.none },
                { value: ANSWERED, label: questions.byQuestions },
                ...shipped.map(({ name, rules }) => ({ value: name, label: rules.title ?? name })),
                { value: OWN, label: w.own },
              ]}
            />
            {picked === null && <RulebookEditor draft={draft} ref={editor} />}
            {answers && (
              <QuestionFields answers={answers} onChange={(now) => edit({ picked: rulebookFor(now, title) })} />
            )}
            {picked && !answers && (
              <>
                <Notice tone="info" title={w.unendorsed} />
                <RulebookNotes text={picked} isOpen />
                <Group>
                  <Button variant="default" onClick={() => editCopy(picked)}>
                    {isOwnUntouched ? w.editCopy : w.editCopyInstead}
                  </Button>
                </Group>
              </>
            )}
            {check.isLoading && <Waiting />}
            {check.error && !check.isFetching && <RulebookFaults draft={draft} error={check.error} editor={editor} />}
            {rules && (
              <Stack gap="sm" className="read-back" role="group" aria-label={w.readBack}>
                <Text fw={600} role="status">
                  {w.readBack}
                </Text>
                {check.data!.warnings.length > 0 && (
                  <Notice tone="warning" title={w.warnings}>
                    <ServerLines lines={check.data!.warnings} />
                  </Notice>
                )}
                <PlainRules words={rulesInWords(rules, null, schedule)} />
              </Stack>
            )}
          </>
        );
      }}
    </Loaded>
  );
}
