import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { Failure, isUnconfirmed } from '../../api/failure';
import { ApplicationDocument, SubmitChoicesDocument, type SubmitChoicesMutation } from '../../api/generated';
import { queries, refresh } from '../../api/queries';
import { useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';
import { type Application, useApplication, useCommand } from '../application';
import { useKeeper } from '../proof/use-keeper';
import { isSameList, type List } from './list';
import type { Drafting } from './use-draft';

type Receipt = SubmitChoicesMutation['submitChoices'];

/** Sends a list, and gives the server's warnings. It never replaces a saved list that this page has not shown her. */
export function useSave({
  noteSending,
  noteSaved,
  wasSent,
}: Drafting): UseMutationResult<Receipt['warningDetails'], Error, List> {
  const { id } = useCounselling();
  const seen = useApplication();
  const { ask } = useApi();
  const command = useCommand();
  const { keepReceipt } = useKeeper();

  const submit = async (choices: List, expectedVersion: number): Promise<Receipt> => {
    const noteRefused = noteSending(choices, expectedVersion);
    try {
      return (await ask(SubmitChoicesDocument, { input: command({ choices: [...choices], expectedVersion }) }))
        .submitChoices;
    } catch (error) {
      if (!isUnconfirmed(error)) noteRefused();
      throw error;
    }
  };
  const versionIfListIsHers = async (error: unknown): Promise<number> => {
    if (!(error instanceof Failure) || error.code !== 'VERSION_CONFLICT') throw error;
    const now = (await ask(ApplicationDocument, { id })).counselling!.application!;
    if (!isSameList(now.choices, seen.choices) && !wasSent(now.choices)) throw error;
    return now.version;
  };

  return useMutation({
    mutationFn: async (choices) => {
      const { version, signed, warningDetails } = await submit(choices, seen.version).catch(async (error) =>
        submit(choices, await versionIfListIsHers(error)),
      );
      keepReceipt(signed);
      // The receipt is proof enough, should the network drop before the application can be read again.
      await queries.cancelQueries({ queryKey: ['application'] });
      queries.setQueriesData<Application>(
        { queryKey: ['application'], type: 'active' },
        (old) => old && { ...old, version, choices: [...choices], isListStale: false },
      );
      noteSaved(choices);
      return warningDetails;
    },
    onSettled: () => void refresh(),
  });
}
