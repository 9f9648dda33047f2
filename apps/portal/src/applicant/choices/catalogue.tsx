import { Button, Checkbox, Group, NativeSelect, Stack, Text } from '@mantine/core';
import { memo, type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import { v } from '../../language/vocabulary.words';
import { Empty } from '../../parts/empty';
import { Tag } from '../../parts/notice';
import { Named } from '../../parts/programme-name';
import { matcher, SearchInput } from '../../parts/search';
import { publishedRounds, useCounselling } from '../../public/counselling';
import { Chances } from './chances';
import { w } from './choices.words';
import { added, asPairs } from './list';
import type { Drafting } from './use-draft';
import { isWithinReach, type Prospect } from './use-prospects';
import { useRows } from './use-rows';

interface Props {
  readonly drafting: Drafting;
  readonly prospects: readonly Prospect[];
  /** Her category, if her list orders categories separately. */
  readonly pairsUnder: string | null;
}

/** The programmes that she can add. A tick puts one at the end of her list. */
export function Catalogue({ drafting: { choices, edit }, prospects, pairsUnder }: Props): ReactNode {
  const hasRanks = publishedRounds(useCounselling()).length > 0;
  const [typed, setTyped] = useState('');
  const [institute, setInstitute] = useState('');
  const [onlyWithinReach, setOnlyWithinReach] = useState(false);
  const search = useDeferredValue(typed);

  const institutes = useMemo(
    () =>
      [...new Set(prospects.map((each) => each.institute))].sort().map((name) => (
        <option key={name} value={name}>
          {name}
        </option>
      )),
    [prospects],
  );
  const found = useMemo(() => {
    const matches = matcher(search);
    return prospects.filter(
      (each) =>
        matches(each.text) &&
        (!institute || each.institute === institute) &&
        (!onlyWithinReach || each.chances.some((chance) => chance.ranksHidden || isWithinReach(chance))),
    );
  }, [prospects, search, institute, onlyWithinReach]);
  const places = useMemo(
    () => new Map(choices.map(({ programme }, index) => [programme, index + 1] as const).reverse()),
    [choices],
  );
  const missing = found.filter(({ programme }) => !places.has(programme));

  const add = (more: readonly Prospect[]): void => {
    const plain = more.map(({ programme }) => ({ programme, category: null }));
    edit(added(choices, pairsUnder ? asPairs(plain, pairsUnder) : plain));
  };
  const toggle = (prospect: Prospect): void =>
    places.has(prospect.programme)
      ? edit(choices.filter(({ programme }) => programme !== prospect.programme))
      : add([prospect]);

  if (prospects.length === 0) return <Empty title={w.noneEligible} />;
  return (
    <Stack gap="xs">
      <SearchInput value={typed} onChange={setTyped} />
      <NativeSelect aria-label={v.institute} value={institute} onChange={({ target }) => setInstitute(target.value)}>
        <option value="">{w.allInstitutes}</option>
        {institutes}
      </NativeSelect>
      {hasRanks && (
        <Checkbox
          label={w.withinReach}
          checked={onlyWithinReach}
          onChange={({ target }) => setOnlyWithinReach(target.checked)}
        />
      )}
      <Group justify="space-between" mih={36}>
        <Text role="status" fw={600}>
          {w.found(found.length)}
        </Text>
        {missing.length > 0 && (
          <Button variant="light" onClick={() => add(missing)}>
            {w.addAll(missing.length)}
          </Button>
        )}
      </Group>
      {found.length > 0 ? (
        <Found found={found} places={places} onToggle={toggle} />
      ) : (
        <Empty title={v.nothingMatches} hint={v.tryFewerWords} />
      )}
    </Stack>
  );
}

interface FoundProps {
  readonly found: readonly Prospect[];
  readonly places: ReadonlyMap<string, number>;
  readonly onToggle: (prospect: Prospect) => void;
}

function Found({ found, places, onToggle }: FoundProps): ReactNode {
  const { attach, rows } = useRows(useMemo(() => found.map(({ programme }) => programme), [found]));
  return (
    <ul ref={attach} className="rows" aria-label={w.add} style={{ height: rows.getTotalSize() }}>
      {rows.getVirtualItems().map(({ key, index, start }) => {
        const prospect = found[index]!;
        const place = places.get(prospect.programme);
        return (
          <li
            key={key}
            ref={rows.measureElement}
            data-index={index}
            aria-posinset={index + 1}
            aria-setsize={found.length}
            style={{ top: start - rows.options.scrollMargin }}
          >
            <label className="row offer">
              <input type="checkbox" checked={place !== undefined} onChange={() => onToggle(prospect)} />
              <Offer prospect={prospect} place={place} />
            </label>
          </li>
        );
      })}
    </ul>
  );
}

const Offer = memo(function Offer({ prospect, place }: { prospect: Prospect; place: number | undefined }): ReactNode {
  return (
    <>
      <span className="row-text">
        <Named programme={{ ...prospect, id: prospect.programme }} />
        <Chances prospect={prospect} category={null} />
      </span>
      <span className="place">
        {place && (
          <span role="img" aria-label={w.inList(place)}>
            <Tag tone="info">{place}</Tag>
          </span>
        )}
      </span>
    </>
  );
});
