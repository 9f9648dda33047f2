import { Tabs } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import type { Place } from '../../desk/place-fields';
import { Page } from '../../parts/page';
import { AdmissionList } from './admission-list';
import { w } from './lists.words';
import { NextInLine } from './next-in-line';

const HOLDERS = '/operate/lists';
const NEXT = '/operate/lists/next';

export function ListsPage(): ReactNode {
  const [path, navigate] = useLocation();
  const [place, setPlace] = useState<Place>({});
  return (
    <div className="lists">
      <Page title={w.title}>
        <Tabs value={path === NEXT ? NEXT : HOLDERS} onChange={(next) => navigate(next!)} keepMounted={false}>
          <Tabs.List mb="md" className="unprinted">
            <Tabs.Tab value={HOLDERS}>{w.holders}</Tabs.Tab>
            <Tabs.Tab value={NEXT}>{w.next}</Tabs.Tab>
          </Tabs.List>
          <Tabs.Panel value={HOLDERS}>
            <AdmissionList place={place} onChange={setPlace} />
          </Tabs.Panel>
          <Tabs.Panel value={NEXT}>
            <NextInLine place={place} onChange={setPlace} />
          </Tabs.Panel>
        </Tabs>
      </Page>
    </div>
  );
}

export function OwnListPage({ institute }: { institute: string }): ReactNode {
  const [place, setPlace] = useState<Place>({ institute });
  return (
    <div className="lists">
      <Page title={w.list}>
        <AdmissionList place={place} onChange={setPlace} isInstituteFixed />
      </Page>
    </div>
  );
}
