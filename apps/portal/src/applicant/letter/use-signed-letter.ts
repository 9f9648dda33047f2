import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { SignedLetterDocument } from '../../api/generated';
import { useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';
import { useApplication } from '../application';
import { useKeeper } from '../proof/use-keeper';

/** Null if the server signs nothing. */
export function useSignedLetter(): UseQueryResult<string | null> {
  const [{ id }, { version, name }, { ask, reader }, keeper] = [
    useCounselling(),
    useApplication(),
    useApi(),
    useKeeper(),
  ];
  return useQuery({
    queryKey: ['letter', id, reader, version, name],
    queryFn: async () => {
      const letter = (await ask(SignedLetterDocument, { id })).counselling?.application?.letter ?? null;
      if (letter) keeper.keep({ letters: [letter] });
      return letter;
    },
    gcTime: 0,
    staleTime: Infinity,
  });
}
