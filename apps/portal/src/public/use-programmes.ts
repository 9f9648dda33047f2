import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { ProgrammesDocument } from '../api/generated';
import { allPages } from '../api/pages';
import { SLOW_TO_CHANGE } from '../api/queries';
import { useApi } from '../session/signed-in';
import { useCounselling } from './counselling';

export interface ProgrammeName {
  readonly id: string;
  readonly institute: string;
  readonly title: string | null;
  readonly aliases?: readonly string[];
}

export interface Programmes {
  readonly all: readonly ProgrammeName[];
  /** One that the matrix no longer has goes by its id. */
  readonly named: (id: string) => ProgrammeName;
}

export function useProgrammes(enabled = true): UseQueryResult<Programmes> {
  const { id } = useCounselling();
  const { ask, session } = useApi();
  return useQuery({
    queryKey: ['programmes', id],
    queryFn: () => allPages(async (after) => (await ask(ProgrammesDocument, { id, after })).counselling?.programmes),
    select: index,
    enabled,
    meta: { isUnchangedByCommands: session?.role !== 'operator' },
    ...SLOW_TO_CHANGE,
  });
}

function index(all: readonly ProgrammeName[]): Programmes {
  const byId = new Map(all.map((programme) => [programme.id, programme]));
  return { all, named: (id) => byId.get(id) ?? { id, institute: id, title: null } };
}
