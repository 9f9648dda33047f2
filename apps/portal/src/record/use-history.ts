import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { HistoryDocument, type HistoryEntryFragment } from '../api/generated';
import { useApplication } from '../applicant/application';
import { useCounselling } from '../public/counselling';
import { useApi } from '../session/signed-in';

export function useHistory(): UseQueryResult<HistoryEntryFragment[]> {
  const { id } = useCounselling();
  const { applicant, version } = useApplication();
  const { ask, reader } = useApi();
  return useQuery({
    queryKey: ['history', id, reader, applicant, version],
    queryFn: async () => (await ask(HistoryDocument, { id, applicant })).counselling?.application?.history ?? [],
    meta: { isUnchangedByCommands: true },
  });
}
