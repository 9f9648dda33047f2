import { lazy, type ReactNode } from 'react';
import { Route, Router, Switch } from 'wouter';
import { NotFound } from './layout/not-found';
import { Shell } from './layout/shell';
import { Loaded } from './parts/loaded';
import { CounsellingContext, useCounsellingQuery } from './public/counselling';
import { SchedulePage } from './public/schedule-page';
import { WelcomePage } from './public/welcome-page';
import { SignInPage } from './session/sign-in-page';
import { SignedIn } from './session/signed-in';

const SeatsPage = lazy(() => import('./public/seats-page'));
const RanksPage = lazy(() => import('./public/ranks-page'));
const LetterCheckPage = lazy(() => import('./public/letter/letter-check-page'));
const RulesInForcePage = lazy(() => import('./rules/rules-in-force-page'));
const ApplicantPages = lazy(() => import('./applicant/applicant-pages'));
const OperatorPages = lazy(() => import('./operator/operator-pages'));
const DeskPages = lazy(() => import('./desk/desk-pages'));
const StaffPage = lazy(async () => ({ default: (await import('./operator/staff/staff-page')).StaffPage }));
const StartPage = lazy(() => import('./operator/staff/start-page'));

export function Routes(): ReactNode {
  return (
    <Router base="/portal">
      <Switch>
        <Route path="/">
          <Shell>
            <WelcomePage />
          </Shell>
        </Route>
        <Route path="/sign-in" component={SignInPage} />
        <Route path="/start">
          <Shell>
            <SignedIn role="operator">
              <StartPage />
            </SignedIn>
          </Shell>
        </Route>
        <Route path="/staff">
          <Shell>
            <SignedIn role="operator">
              <StaffPage />
            </SignedIn>
          </Shell>
        </Route>
        <Route path="/c/:id" nest>
          {({ id }) => <CounsellingPages key={id} id={id} />}
        </Route>
        <Route>
          <Shell>
            <NotFound />
          </Shell>
        </Route>
      </Switch>
    </Router>
  );
}

function CounsellingPages({ id }: { id: string }): ReactNode {
  const query = useCounsellingQuery(id);
  return (
    <Shell counselling={query.data ?? undefined}>
      <Loaded query={query}>
        {(counselling) =>
          counselling ? (
            <CounsellingContext value={counselling}>
              <Switch>
                <Route path="/" component={SchedulePage} />
                <Route path="/seats" component={SeatsPage} />
                <Route path="/ranks" component={RanksPage} />
                <Route path="/rules" component={RulesInForcePage} />
                <Route path="/letter" component={LetterCheckPage} />
                <Route path="/me/*?">
                  <SignedIn role="applicant" counselling={id}>
                    <ApplicantPages />
                  </SignedIn>
                </Route>
                <Route path="/desk/*?">
                  <SignedIn role="institute" counselling={id}>
                    <DeskPages />
                  </SignedIn>
                </Route>
                <Route path="/operate/*?">
                  <SignedIn role="operator" counselling={id}>
                    <OperatorPages />
                  </SignedIn>
                </Route>
                <Route component={NotFound} />
              </Switch>
            </CounsellingContext>
          ) : (
            <NotFound />
          )
        }
      </Loaded>
    </Shell>
  );
}
