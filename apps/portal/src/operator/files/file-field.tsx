import { Group, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { csv, DownloadButton } from '../../parts/download';
import { templateWords, w } from './files.words';
import { TEMPLATES, TEMPLATES_FOR } from './templates';
import type { Kind } from './upload-form';

export function FileField({ kind, onPick }: { kind: Kind; onPick: (file: File | undefined) => void }): ReactNode {
  // A browser reports no change when the same file is chosen again, and then refuses to read it if it was edited.
  const forget = ({ currentTarget }: React.MouseEvent<HTMLInputElement>): void => {
    currentTarget.value = '';
    onPick(undefined);
  };
  return (
    <>
      <TextInput
        type="file"
        name={kind}
        label={w[kind]}
        description={w[`${kind}Has`]}
        onClick={forget}
        onChange={({ target }) => onPick(target.files?.[0])}
      />
      {TEMPLATES_FOR[kind].length > 0 && (
        <Group gap={4}>
          {TEMPLATES_FOR[kind].map((name) => (
            <DownloadButton
              key={name}
              variant="subtle"
              size="compact-sm"
              name={`template-${name}.csv`}
              make={() => csv(TEMPLATES[name])}
              children={templateWords[name]}
            />
          ))}
        </Group>
      )}
    </>
  );
}
