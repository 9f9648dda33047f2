import { NativeSelect } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { SeatMatrixDocument } from '../../api/generated';
import { v } from '../../language/vocabulary.words';
import { Loaded } from '../../parts/loaded';
import { useCounselling } from '../../public/counselling';
import { useProgrammes } from '../../public/use-programmes';
import { useApi } from '../../session/signed-in';

/** The fields `programme`, `pool` and `category`. */
export function SeatFields(): ReactNode {
  const { id, categories } = useCounselling();
  const { ask } = useApi();
  const [programme, setProgramme] = useState('');
  const { data: pools = [] } = useQuery({
    queryKey: ['pools', id, programme],
    queryFn: async () => {
      const { counselling } = await ask(SeatMatrixDocument, { id, search: programme, first: 200 });
      return counselling?.programmes.nodes.find((each) => each.id === programme)?.pools.map(({ name }) => name) ?? [];
    },
    enabled: programme !== '',
  });
  return (
    <Loaded query={useProgrammes()}>
      {({ all }) => (
        <>
          <NativeSelect
            name="programme"
            label={v.programme}
            required
            value={programme}
            onChange={({ target }) => setProgramme(target.value)}
            data={[
              '',
              ...all.map((each) => ({
                value: each.id,
                label: [each.id, each.institute, each.title].filter(Boolean).join(' · '),
              })),
            ]}
          />
          {pools.length > 1 && <NativeSelect name="pool" label={v.pool} data={pools} />}
          <NativeSelect name="category" label={v.category} data={['OPEN', ...categories]} />
        </>
      )}
    </Loaded>
  );
}
