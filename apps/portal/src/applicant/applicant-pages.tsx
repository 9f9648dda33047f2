import { lazy, type ReactNode } from 'react';
import { Route, Switch } from 'wouter';
import { NotFound } from '../layout/not-found';
import { Empty } from '../parts/empty';
import { Loaded } from '../parts/loaded';
import { Page } from '../parts/page';
import { ApplicationContext } from './application';
import { HomePage } from './home-page';
import { w } from './home.words';
import { useCurrentApplication } from './use-current-application';

const CheckPage = lazy(() => import('./proof/check-page'));
const ChoicesPage = lazy(() => import('./choices/choices-page'));
const DetailsPage = lazy(() => import('./details/details-page'));
const HistoryPage = lazy(() => import('./history-page'));
const LetterPage = lazy(() => import('./letter/letter-page'));
const ReceiptPage = lazy(() => import('./receipt-page'));
const ResultPage = lazy(() => import('./result-page'));

export default function ApplicantPages(): ReactNode {
  return (
    <Loaded query={useCurrentApplication()}>
      {(application) =>
        application ? (
          <ApplicationContext value={application}>
            <Switch>
              <Route path="/me" component={HomePage} />
              <Route path="/me/choices" component={ChoicesPage} />
              <Route path="/me/choices/receipt/:version?">{({ version }) => <ReceiptPage version={version} />}</Route>
              <Route path="/me/result" component={ResultPage} />
              <Route path="/me/result/letter" component={LetterPage} />
              <Route path="/me/result/check" component={CheckPage} />
              <Route path="/me/details" component={DetailsPage} />
              <Route path="/me/history" component={HistoryPage} />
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
