import './choices.css';
import { Tabs } from '@mantine/core';
import { type ReactNode, useCallback, useMemo, useRef, useState } from 'react';
import { Loaded } from '../../parts/loaded';
import { Notice } from '../../parts/notice';
import { Page } from '../../parts/page';
import { currentRound, isOver, useCounselling } from '../../public/counselling';
import { useApplication } from '../application';
import { RoundLine } from '../round-line';
import { Catalogue } from './catalogue';
import { w } from './choices.words';
import { MyList } from './my-list';
import { SaveBar } from './save-bar';
import { useDraft } from './use-draft';
import { type Prospect, useProspects } from './use-prospects';

export default function ChoicesPage(): ReactNode {
  const counselling = useCounselling();
  const { status, locked, category } = useApplication();
  const drafting = useDraft();
  const { choices } = drafting;
  const round = currentRound(counselling);
  const canDraft =
    status === 'ACTIVE' && !isOver(counselling) && (!round || ['SCHEDULED', 'OPEN'].includes(round.state));
  const canSave = canDraft && round?.state === 'OPEN';
  const canPlace = useCallback((prospect?: Prospect) => canDraft && (!locked || !!prospect?.isNew), [canDraft, locked]);
  const query = useProspects();
  const placeable = useMemo(() => [...(query.data?.values() ?? [])].filter(canPlace), [query.data, canPlace]);
  const [tab, setTab] = useState<string | null>(canDraft && choices.length === 0 ? 'add' : 'list');
  const tabs = useRef<HTMLDivElement>(null);
  const show = (next: string | null): void => {
    if (tabs.current!.getBoundingClientRect().top < 0) tabs.current!.scrollIntoView();
    setTab(next);
  };
  const willLock = canSave && round.kind === 'REGULAR' && !counselling.policy.editsBetweenRounds;
  const hasPairs = category !== null && choices.some((choice) => choice.category);

  return (
    <Page title={w.choices}>
      <RoundLine />
      {locked && status === 'ACTIVE' && !isOver(counselling) ? (
        <Notice tone="info" title={w.locked}>
          {w.lockedWhy}
        </Notice>
      ) : canDraft ? (
        <Notice tone="info" title={w.truth}>
          {w.truthWhy} {willLock && w.willLock}
        </Notice>
      ) : (
        <Notice tone="info" title={w.closed} />
      )}
      {canDraft && !canSave && !locked && <Notice tone="warning" title={w.notYet} />}
      <Loaded query={query}>
        {(prospects) => (
          <Tabs ref={tabs} value={tab} onChange={show} keepMounted={false}>
            <Tabs.List grow className="choice-tabs">
              <Tabs.Tab value="list">{w.myList(choices.length)}</Tabs.Tab>
              {canDraft && (!locked || placeable.length > 0 || tab === 'add') && (
                <Tabs.Tab value="add">{w.add}</Tabs.Tab>
              )}
            </Tabs.List>
            <Tabs.Panel value="list" pt="sm">
              <MyList
                drafting={drafting}
                prospects={prospects}
                canPlace={canPlace}
                isFree={canDraft && !locked}
                onAdd={() => show('add')}
              />
            </Tabs.Panel>
            <Tabs.Panel value="add" pt="sm">
              <Catalogue drafting={drafting} prospects={placeable} pairsUnder={hasPairs ? category : null} />
            </Tabs.Panel>
          </Tabs>
        )}
      </Loaded>
      <SaveBar drafting={drafting} canSave={canSave} />
    </Page>
  );
}
