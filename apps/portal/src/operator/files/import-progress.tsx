import { Progress, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { ImportProgressDocument } from '../../api/generated';
import { useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';
import { w } from './files.words';

const STAGES = ['READING', 'CHECKING', 'STORING'] as const;

/** For as long as an upload runs. A national one takes minutes. */
export function ImportProgress(): ReactNode {
  const { id } = useCounselling();
  const { ask } = useApi();
  const { data: progress } = useQuery({
    queryKey: ['import progress', id],
    queryFn: async () => (await ask(ImportProgressDocument, { id })).counselling!.importProgress,
    refetchInterval: 1000,
    gcTime: 0,
  });
  const label = w[STAGES.find((stage) => stage === progress?.stage) ?? 'sending'];
  return (
    <div>
      <Text size="sm" role="status">
        {label}…
      </Text>
      <Progress aria-label={label} value={(progress?.done ?? 0) * 100} />
    </div>
  );
}
