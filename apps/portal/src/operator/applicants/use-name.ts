import { useQuery } from '@tanstack/react-query';
import { NamesDocument } from '../../api/generated';
import { useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';

/** The most that the API names at once. */
const MOST = 1000;

let batch:
  { readonly key: string; readonly applicants: string[]; readonly names: Promise<(string | null)[]> } | undefined;

/** An applicant's name, where a list has only ids. All the rows that are drawn together share one request. */
export function useName(applicant: string, isWanted: boolean): string | null | undefined {
  const { id } = useCounselling();
  const { ask, reader } = useApi();
  const read = async (): Promise<string | null> => {
    const key = `${id} ${reader}`;
    if (batch?.key !== key || batch.applicants.length === MOST) {
      const applicants: string[] = [];
      const names = new Promise((drawn) => setTimeout(drawn)).then(async () => {
        if (batch?.applicants === applicants) batch = undefined;
        return (await ask(NamesDocument, { id, applicants })).counselling!.names;
      });
      batch = { key, applicants, names };
    }
    const place = batch.applicants.push(applicant) - 1;
    return (await batch.names)[place] ?? null;
  };
  return useQuery({ queryKey: ['name', id, reader, applicant], queryFn: read, enabled: isWanted }).data;
}
