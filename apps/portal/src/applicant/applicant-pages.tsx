import { lazy, type ReactNode } from 'react';
import { Route, Switch } from 'wouter';
import { NotFound } from '../layout/not-found';
import { Empty } from '../parts/empty';
import { Loaded } from '../parts/loaded';
import { Page } from '../parts/page';
import { HistoryList } from '../record/history-list';
import { ApplicationContext, useApplicationQuery } from './application';
import { DetailsPage } from './details-page';
import { HomePage } from './home-page';
import { w } from './home.words';
import { LetterPage } from './letter-page';
import { ReceiptPage } from './receipt-page';
import { ResultPage } from './result-page';

const ChoicesPage = lazy(() => import('./choices/choices-page'));

export default function ApplicantPages(): ReactNode {
  return (
    <Loaded query={useApplicationQuery()}>
      {(application) =>
        application ? (
          <ApplicationContext value={application}>
            <Switch>
              <Route path="/me" component={HomePage} />
              <Route path="/me/choices" component={ChoicesPage} />
              <Route path="/me/choices/receipt/:version?">{({ version }) => <ReceiptPage version={version} />}</Route>
              <Route path="/me/result" component={ResultPage} />
              <Route path="/me/result/letter" component={LetterPage} />
              <Route path="/me/details" component={DetailsPage} />
              <Route path="/me/history">
                <Page title={w.history} lead={w.historyLead}>
                  <HistoryList />
                </Page>
              </Route>
              <Route component={NotFound} />
            </Switch>
          </ApplicationContext>
        ) : (
          <Page title={w.home}>
            <Empty title={w.notOnRoll} hint={w.askAuthority} />
          </Page>
        )
      }
    </Loaded>
  );
}
