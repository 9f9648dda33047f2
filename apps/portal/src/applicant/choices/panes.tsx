import { Tabs, Title } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import { type ReactNode, useRef, useState } from 'react';
import { w } from './choices.words';

/** As in choices.css. Each pane then scrolls by itself. */
export function useIsWide(): boolean {
  return useMediaQuery('(width >= 62em)', false, { getInitialValueInEffect: false });
}

interface Props {
  readonly length: number;
  /** Undefined if she can add nothing. */
  readonly catalogue: ReactNode;
  /** It is given a way to the catalogue, if that is out of sight. */
  readonly list: (onAdd?: () => void) => ReactNode;
}

/** The catalogue and her list: side by side where there is room, and else as tabs. */
export function Panes({ length, catalogue, list }: Props): ReactNode {
  const isWide = useIsWide();
  const [tab, setTab] = useState<string | null>(length === 0 ? 'add' : 'list');
  const tabs = useRef<HTMLDivElement>(null);
  const show = (next: string | null): void => {
    if (tabs.current!.getBoundingClientRect().top < 0) tabs.current!.scrollIntoView();
    setTab(next);
  };

  if (isWide || !catalogue)
    return (
      <div className="panes">
        {catalogue && <Pane title={w.add}>{catalogue}</Pane>}
        <Pane title={w.myList(length)}>{list()}</Pane>
      </div>
    );
  return (
    <Tabs ref={tabs} value={tab} onChange={show} keepMounted={false}>
      <Tabs.List grow className="choice-tabs">
        <Tabs.Tab value="add">{w.add}</Tabs.Tab>
        <Tabs.Tab value="list">{w.myList(length)}</Tabs.Tab>
      </Tabs.List>
      <Tabs.Panel value="add" className="pane" pt={6}>
        {tab === 'add' && catalogue}
      </Tabs.Panel>
      <Tabs.Panel value="list" className="pane" pt={6}>
        {tab === 'list' && list(() => show('add'))}
      </Tabs.Panel>
    </Tabs>
  );
}

function Pane({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section className="pane">
      <Title order={2}>{title}</Title>
      {children}
    </section>
  );
}
