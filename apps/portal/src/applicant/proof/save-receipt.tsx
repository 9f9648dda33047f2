import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { SignedReceiptsDocument } from '../../api/generated';
import { DownloadButton } from '../../parts/download';
import { useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';
import { w } from '../receipt.words';
import { NO_PAPERS } from './kept-papers';

/** For whoever fills her list on one device and checks her result on another. */
export function SaveReceipt({ version }: { version: number }): ReactNode {
  const [{ id }, { ask, reader }] = [useCounselling(), useApi()];
  const { data: signed } = useQuery({
    queryKey: ['signed receipt', id, reader, version],
    queryFn: async () => {
      const { history = [] } = (await ask(SignedReceiptsDocument, { id })).counselling?.application ?? {};
      return history.find((entry) => entry.version === version)?.signed ?? null;
    },
    meta: { isUnchangedByCommands: true },
  });
  if (!signed) return null;
  const make = (): Promise<Blob> => Promise.resolve(jsonFile({ ...NO_PAPERS, receipts: [signed] }));
  return (
    <DownloadButton name={`receipt-${id}-${version}.json`} make={make}>
      {w.saveSigned}
    </DownloadButton>
  );
}

export function jsonFile(value: object): Blob {
  return new Blob([`${JSON.stringify(value, null, 1)}\n`], { type: 'application/json' });
}
