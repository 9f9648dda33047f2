import { NativeSelect } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { type SeatFragment, SeatMatrixDocument } from '../../api/generated';
import { v } from '../../language/vocabulary.words';
import type { Fields } from '../../parts/action';
import { FailureNotice } from '../../parts/failure-notice';
import { Loaded } from '../../parts/loaded';
import { Named } from '../../parts/programme-name';
import { SearchInput, useProgrammeSearch } from '../../parts/search';
import { useCounselling } from '../../public/counselling';
import { useRowName } from '../../public/row-name';
import { type ProgrammeName, useProgrammes } from '../../public/use-programmes';
import { useApi } from '../../session/signed-in';
import { w } from './acts.words';

/** More than this many cannot be looked through by eye. */
const FEW = 12;

export function seatIn({ text }: Fields): SeatFragment {
  return JSON.parse(text('seat')) as SeatFragment;
}

/** Picks a row of the seat matrix. Nothing is picked for her. */
export function SeatFields(): ReactNode {
  return <Loaded query={useProgrammes()}>{({ all }) => <Picker all={all} />}</Loaded>;
}

function Picker({ all }: { all: readonly ProgrammeName[] }): ReactNode {
  const [search, setSearch] = useState('');
  const [picked, setPicked] = useState('');
  const found = useProgrammeSearch(all, search);
  const programme = found.find(({ id }) => id === picked);
  const options = found.map(({ id, institute, title }) => ({
    value: id,
    label: [title ?? id, institute !== id && institute].filter(Boolean).join(' · '),
  }));
  return (
    <>
      {all.length > FEW && <SearchInput value={search} onChange={setSearch} />}
      <NativeSelect
        label={v.programme}
        required
        value={programme?.id ?? ''}
        onChange={({ target }) => setPicked(target.value)}
        data={[{ value: '', label: found.length > 0 ? w.pick : v.nothingMatches }, ...options]}
      />
      {programme && <Named programme={programme} />}
      {programme && <RowField key={picked} programme={picked} />}
    </>
  );
}

function RowField({ programme }: { programme: string }): ReactNode {
  const { id } = useCounselling();
  const { ask } = useApi();
  const rowName = useRowName();
  const rows = useQuery({
    queryKey: ['rows of', id, programme],
    queryFn: async () => {
      const { counselling } = await ask(SeatMatrixDocument, { id, search: programme, first: 50 });
      const pools = counselling?.programmes.nodes.find((each) => each.id === programme)?.pools ?? [];
      return pools.flatMap(({ name, categories }) =>
        categories.map(({ category }) => ({ programme, pool: name, category })),
      );
    },
  });
  const options = (rows.data ?? []).map((row) => ({ value: JSON.stringify(row), label: rowName(row) }));
  return (
    <>
      <NativeSelect
        name="seat"
        label={w.row}
        required
        data={options.length === 1 ? options : [{ value: '', label: w.pick }, ...options]}
      />
      <FailureNotice error={rows.error} onRetry={() => void rows.refetch()} />
    </>
  );
}
