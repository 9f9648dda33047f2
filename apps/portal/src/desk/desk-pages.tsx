import type { ReactNode } from 'react';
import { Route, Switch } from 'wouter';
import { NotFound } from '../layout/not-found';
import { OwnListPage } from '../operator/lists/lists-page';
import { ReportingForm } from '../operator/profile/reporting-form';
import { Loaded } from '../parts/loaded';
import { Notice } from '../parts/notice';
import { Page, Section } from '../parts/page';
import { useProgrammes } from '../public/use-programmes';
import { ExpiryNotice } from '../session/expiry-notice';
import { useApi } from '../session/signed-in';
import { DeskPage } from './desk-page';
import { w } from './desk.words';

export default function DeskPages(): ReactNode {
  const institute = useApi().session!.institute!;
  return (
    <Loaded query={useProgrammes()}>
      {({ all }) =>
        all.some((programme) => programme.institute === institute) ? (
          <>
            <ExpiryNotice />
            <Switch>
              <Route path="/desk">
                <DeskPage institute={institute} />
              </Route>
              <Route path="/desk/list">
                <OwnListPage institute={institute} />
              </Route>
              <Route path="/desk/reporting">
                <Page title={w.reporting} lead={w.reportingLead(institute)}>
                  <Section>
                    <ReportingForm institute={institute} />
                  </Section>{' '}
                </Page>
              </Route>
              <Route component={NotFound} />
            </Switch>
          </>
        ) : (
          <Page title={w.desk}>
            <Notice tone="bad" title={w.unknownInstitute(institute)}>
              {w.unknownInstituteHint}
            </Notice>
          </Page>
        )
      }
    </Loaded>
  );
}
