import { Button, Group, Text, Textarea, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode, Ref } from 'react';
import { readRulebookFile } from './read-rulebook-file';
import { w } from './rulebook.words';
import type { RulebookDraft } from './use-rulebook-draft';

export function RulebookEditor({ draft, ref }: { draft: RulebookDraft; ref: Ref<HTMLTextAreaElement> }): ReactNode {
  const { own, asked, check, rules, edit } = draft;
  const load = useMutation({ mutationFn: readRulebookFile, onSuccess: (text) => edit({ own: text, asked: text }) });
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
      <Group gap="xs">
        <Button
          variant="light"
          disabled={own.trim() === ''}
          onClick={() => (own === asked ? void check.refetch() : edit({ asked: own }))}
        >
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
