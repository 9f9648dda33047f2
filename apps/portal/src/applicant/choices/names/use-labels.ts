import { useMemo } from 'react';
import { useProgrammes } from '../../../public/use-programmes';
import type { Prospects } from '../use-prospects';
import type { Labelled } from './programme-lines';
import { inFull } from './short-names';

/** Names any programme. The whole matrix is fetched only if one of `ids` is not open to her. */
export function useLabels({ byId }: Prospects, ids: readonly string[]): (id: string) => Labelled {
  const { data: matrix } = useProgrammes(useMemo(() => ids.some((id) => !byId.has(id)), [ids, byId]));
  return useMemo(() => {
    const labels = new Map<string, Labelled>(byId);
    return (id) => {
      if (!labels.has(id)) {
        const programme = matrix?.named(id) ?? { id, institute: id, title: null };
        labels.set(id, { ...programme, short: inFull(programme) });
      }
      return labels.get(id)!;
    };
  }, [byId, matrix]);
}
