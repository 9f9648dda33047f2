import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { ApplicationDocument, SubmitChoicesDocument } from '../../api/generated';
import { queries, refresh } from '../../api/queries';
import { Failure } from '../../api/request';
import { useApi } from '../../session/signed-in';
import { type Application, useApplication, useCommand } from '../application';
import { isSameList, type List } from './list';

/** Sends a list, and gives the server's warnings. It never replaces a saved list that this page has not shown her. */
export function useSave(onSaved: (sent: List) => void): UseMutationResult<string[], Error, List> {
  const seen = useApplication();
  const { ask } = useApi();
  const command = useCommand();

  const submit = async (choices: List, expectedVersion: number): Promise<{ version: number; warnings: string[] }> => {
    const input = { ...command(), expectedVersion, choices: [...choices] };
    return (await ask(SubmitChoicesDocument, { input })).submitChoices;
  };
  const versionIfListIsAsSeen = async (error: unknown): Promise<number> => {
    if (!(error instanceof Failure) || error.code !== 'VERSION_CONFLICT') throw error;
    const now = (await ask(ApplicationDocument, { id: command().counselling })).counselling!.application!;
    if (!isSameList(now.choices, seen.choices)) throw error;
    return now.version;
  };

  return useMutation({
    mutationFn: async (choices) => {
      const { version, warnings } = await submit(choices, seen.version).catch(async (error) =>
        submit(choices, await versionIfListIsAsSeen(error)),
      );
      // The receipt is proof enough, should the network drop before the application can be read again.
      await queries.cancelQueries({ queryKey: ['application'] });
      queries.setQueriesData<Application>(
        { queryKey: ['application'], type: 'active' },
        (old) => old && { ...old, version, choices: [...choices] },
      );
      onSaved(choices);
      return warnings;
    },
    onSettled: () => void refresh(),
  });
}
