import { type Checked, checkProof, type Inclusion, type Key, type Proof, PROOF_FORMAT } from '@avantan/proof';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { ProofDocument } from '../../api/generated';
import { send } from '../../api/send';
import { useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';
import { useApplication, useLastResult } from '../application';
import { useKeeper } from './use-keeper';

export interface Check extends Checked {
  readonly proof: Proof;
  /** Whether this device has kept what it was shown. */
  readonly isKept: boolean;
}

/** Fetches her proof, and checks it here. `files` counts her changes to what is kept, so that each brings a new check. */
export function useCheck(round: number, files: number): UseQueryResult<Check> {
  const [{ id }, { applicant }, { ask, reader }, keeper] = [useCounselling(), useApplication(), useApi(), useKeeper()];
  return useQuery({
    queryKey: ['check', id, reader, round, useLastResult(), files],
    queryFn: async () => {
      const { isSigning, counselling } = await ask(ProofDocument, { id, round, before: round - 1 });
      const { statements, application } = counselling!;
      const { letter, history = [], inclusion, earlier = null } = application ?? {};
      // After the rest, so that it has whichever key signed that.
      const { keys } = await send('/.well-known/jwks.json', {}, (answer) => answer.json() as Promise<{ keys: Key[] }>);
      const proof: Proof = {
        ...{ ...PROOF_FORMAT, counselling: id, applicant, round, keys, statements, isSigning },
        statement: counselling!.round?.statement ?? null,
        receipts: history.flatMap(({ signed }) => signed ?? []),
        letters: letter ? [letter] : [],
        inclusion: inclusion ? leafOf(inclusion) : null,
        earlier,
        closingRanks: inclusion?.closingRanks ?? [],
        kept: keeper.read(),
      };
      return { ...checkProof(proof), proof, isKept: keeper.keep({ keys, statements, letters: proof.letters }) };
    },
    gcTime: 0,
    staleTime: Infinity,
    placeholderData: (last) => (last?.proof.round === round ? last : undefined),
  });
}

function leafOf({ record, index, path }: Inclusion): Inclusion {
  return { record, index, path };
}
