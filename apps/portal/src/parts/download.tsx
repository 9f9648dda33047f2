import { Button, type ButtonProps } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { LONGEST_SILENCE } from '../api/deadline';
import { Failure } from '../api/failure';
import { FailureNotice } from './failure-notice';

type Cell = string | number | null;

/** Text that a spreadsheet would run as a formula gets an apostrophe. The mark at the start makes Excel read Hindi. */
export async function csv(rows: readonly (readonly Cell[])[]): Promise<Blob> {
  const { default: papa } = await Promise.race([
    import('papaparse'),
    new Promise<never>((_, reject) => setTimeout(() => reject(new Failure('SILENT')), LONGEST_SILENCE)),
  ]);
  const text = papa.unparse(rows as Cell[][], { escapeFormulae: /^[=+\-@\t\r]/ });
  return new Blob(['\uFEFF', text, '\r\n'], { type: 'text/csv' });
}

function saveFile(name: string, blob: Blob): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

interface Props extends ButtonProps {
  readonly name: string;
  readonly make: () => Promise<Blob>;
}

export function DownloadButton({ name, make, ...button }: Props): ReactNode {
  const download = useMutation({ mutationFn: make, onSuccess: (blob) => saveFile(name, blob) });
  return (
    <>
      <Button
        variant="default"
        leftSection={<Download size={16} />}
        loading={download.isPending}
        onClick={() => download.mutate()}
        {...button}
      />
      <FailureNotice error={download.error} />
    </>
  );
}
