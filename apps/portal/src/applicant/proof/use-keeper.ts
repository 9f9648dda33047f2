import type { Papers } from '@avantan/proof';
import { useCounselling } from '../../public/counselling';
import { readStored, store } from '../../session/storage';
import { useApplication } from '../application';
import { merged, NO_PAPERS } from './kept-papers';

export interface Keeper {
  readonly read: () => Papers;
  /** Returns whether the browser took them. */
  readonly keep: (papers: Partial<Papers>) => boolean;
  readonly keepReceipt: (signed: string | null) => void;
  readonly forget: () => void;
}

/** What the server has signed for her, on this device. It outlasts signing out, or the server could unsay it meanwhile. */
export function useKeeper(): Keeper {
  const key = `papers:${useCounselling().id}:${useApplication().applicant}`;
  const read = (): Papers => merged(NO_PAPERS, readStored<Papers>(key) ?? {});
  const keep = (papers: Partial<Papers>): boolean => store(key, merged(read(), papers));
  return {
    read,
    keep,
    keepReceipt: (signed) => void (signed && keep({ receipts: [signed] })),
    forget: () => void store(key, undefined),
  };
}
