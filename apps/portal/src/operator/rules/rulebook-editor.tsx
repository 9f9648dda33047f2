import { Button, Group, Text, Textarea, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, type Ref, useEffect, useRef } from 'react';
import { readRulebookFile } from './read-rulebook-file';
import { w } from './rulebook.words';
import type { RulebookDraft } from './use-rulebook-draft';

export function RulebookEditor({ draft, ref }: { draft: RulebookDraft; ref: Ref<HTMLTextAreaElement> }): ReactNode {
  const { own, asked, check, rules, edit } = draft;
  const button = useRef<HTMLDivElement>(null);
  const isAwaited = useRef(false);
  const readBack = (text: string): void => {
    isAwaited.current = true;
    edit({ own: text, asked: text });
    if (text === asked) void check.refetch();
  };
  // The answer comes under the editor, which can fill the screen.
  useEffect(() => {
    if (!isAwaited.current || check.isFetching) return;
    isAwaited.current = false;
    button.current?.scrollIntoView();
  }, [asked, check.isFetching, check.dataUpdatedAt, check.errorUpdatedAt]);
  const load = useMutation({ mutationFn: readRulebookFile, onSuccess: readBack });
  return (
    <>
      <TextInput
        type="file"
        label={w.file}
        description={w.fileHint}
        error={load.isError && w.unreadable}
        // A browser reports no change when the same file is chosen again, even if it was edited.
        onClick={({ currentTarget }) => (currentTarget.value = '')}
        onChange={({ target }) => target.files?.[0] && load.mutate(target.files[0])}
      />
      <Textarea
        ref={ref}
        className="rulebook-editor"
        label={w.text}
        description={w.textHint}
        rows={12}
        resize="vertical"
        wrap="off"
        spellCheck={false}
        autoCapitalize="off"
        autoCorrect="off"
        value={own}
        onChange={({ target }) => edit({ own: target.value })}
      />
      <Group ref={button} gap="xs" className="read-it-back">
        <Button variant="light" disabled={own.trim() === ''} onClick={() => readBack(own)}>
          {w.read}
        </Button>
        {!rules && (
          <Text size="sm" c="dimmed">
            {w.readFirst}
          </Text>
        )}
      </Group>
    </>
  );
}
