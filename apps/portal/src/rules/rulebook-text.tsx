import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { DownloadButton } from '../parts/download';

interface Props {
  readonly text: string;
  readonly fileName: string;
  readonly showLabel: string;
  readonly downloadLabel: string;
}

/** The file is the text byte for byte, so that it can be given to `--rules`. */
export function RulebookText({ text, fileName, showLabel, downloadLabel }: Props): ReactNode {
  return (
    <>
      <details>
        <summary>{showLabel}</summary>
        <pre className="rulebook-text">{text}</pre>
      </details>
      <Group className="unprinted">
        <DownloadButton name={fileName} make={() => Promise.resolve(new Blob([text], { type: 'application/yaml' }))}>
          {downloadLabel}
        </DownloadButton>
      </Group>
    </>
  );
}
