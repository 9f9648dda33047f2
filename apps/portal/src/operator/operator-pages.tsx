import type { ReactNode } from 'react';
import { Route, Switch } from 'wouter';
import { NotFound } from '../layout/not-found';
import { ExpiryNotice } from '../session/expiry-notice';
import { ApplicantsPage } from './applicants/applicants-page';
import { FilesPage } from './files/files-page';
import { LinksPage } from './links/links-page';
import { RecordPage } from './record-page';
import { ReviewPage } from './review/review-page';
import { RoundsPage } from './rounds/rounds-page';
import { RulesPage } from './rules/rules-page';
import { SetUpPage } from './set-up/set-up-page';
import { ProfilePage } from './profile/profile-page';
import { StepsPage } from './steps/steps-page';
import { ListsPage } from './lists/lists-page';
import { StaffPage } from './staff/staff-page';
import { MessagesPage } from './messages/messages-page';
import { UnlistedNotice } from './unlisted-notice';
import { UnsignedNotice } from './unsigned-notice';

export default function OperatorPages(): ReactNode {
  return (
    <>
      <ExpiryNotice />
      <UnlistedNotice />
      <UnsignedNotice />
      <Switch>
        <Route path="/operate" component={RoundsPage} />
        <Route path="/operate/rounds/:number">{({ number }) => <ReviewPage number={Number(number)} />}</Route>
        <Route path="/operate/files" component={FilesPage} />
        <Route path="/operate/applicants" component={ApplicantsPage} />
        <Route path="/operate/links" component={LinksPage} />
        <Route path="/operate/rules" component={RulesPage} />
        <Route path="/operate/record" component={RecordPage} />
        <Route path="/operate/set-up/*?" component={SetUpPage} />
        <Route path="/operate/profile/*?" component={ProfilePage} />
        <Route path="/operate/steps/*?" component={StepsPage} />
        <Route path="/operate/lists/*?" component={ListsPage} />
        <Route path="/operate/staff" component={StaffPage} />
        <Route path="/operate/messages/*?" component={MessagesPage} />
        <Route component={NotFound} />
      </Switch>
    </>
  );
}
