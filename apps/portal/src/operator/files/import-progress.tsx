import { Progress, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { ImportProgressDocument } from '../../api/generated';
import { useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';
import { w } from './files.words';

const STAGES = ['SENDING', 'READING', 'CHECKING', 'STORING'] as const;

/** For as long as an upload runs. A national one takes minutes. */
export function ImportProgress({ last }: { last: 'CHECKING' | 'STORING' }): ReactNode {
  const { id } = useCounselling();
  const { ask } = useApi();
  const { data: progress } = useQuery({
    queryKey: ['import progress', id],
    queryFn: async () => (await ask(ImportProgressDocument, { id })).counselling!.importProgress,
    refetchInterval: 1000,
    gcTime: 0,
  });
  const stages = STAGES.slice(0, STAGES.indexOf(last) + 1);
  const stage = stages.find((each) => each === progress?.stage) ?? 'SENDING';
  return (
    <div>
      <Text size="sm" role="status">
        {w.step(stages.indexOf(stage) + 1, stages.length)}: {w[stage]}… {w.stay}
      </Text>
      <Progress aria-label={w[stage]} value={(progress?.done ?? 0) * 100} />
    </div>
  );
}
