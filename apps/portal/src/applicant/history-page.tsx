import type { ReactNode } from 'react';
import { Page } from '../parts/page';
import { HistoryList } from '../record/history-list';
import { w } from './home.words';

export default function HistoryPage(): ReactNode {
  return (
    <Page title={w.history} lead={w.historyLead}>
      <HistoryList />
    </Page>
  );
}
