import { Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { WhereToReportDocument } from '../../api/generated';
import { Facts } from '../../parts/facts';
import { Loaded } from '../../parts/loaded';
import { useCounselling } from '../../public/counselling';
import { useProgrammes } from '../../public/use-programmes';
import { useApi } from '../../session/signed-in';
import { w } from './steps.words';

export function WhereToReport({ programme }: { programme: string }): ReactNode {
  return <Loaded query={useProgrammes()}>{({ named }) => <At institute={named(programme).institute} />}</Loaded>;
}

function At({ institute }: { institute: string }): ReactNode {
  const { id } = useCounselling();
  const { ask } = useApi();
  const query = useQuery({
    queryKey: ['where to report', id, institute],
    queryFn: async () => (await ask(WhereToReportDocument, { id, institute })).counselling!.reporting,
    meta: { isUnchangedByCommands: true },
  });
  return (
    <Loaded query={query}>
      {(reporting) => {
        const parts = ['place', 'hours', 'bring'] as const;
        const given = parts.filter((part) => reporting[part]);
        if (given.length === 0) return <Text>{w.askInstitute}</Text>;
        return (
          <div className="as-typed">
            <Facts facts={given.map((part) => [w[part], reporting[part]])} />
            {given.length < parts.length && <Text mt="xs">{w.askForRest}</Text>}
          </div>
        );
      }}
    </Loaded>
  );
}
