import type { ReactNode } from 'react';
import { Route, Switch } from 'wouter';
import { NotFound } from '../layout/not-found';
import { ApplicantsPage } from './applicants/applicants-page';
import { FilesPage } from './files/files-page';
import { LinksPage } from './links/links-page';
import { RecordPage } from './record-page';
import { ReviewPage } from './review/review-page';
import { RoundsPage } from './rounds/rounds-page';
import { RulesPage } from './rules/rules-page';

export default function OperatorPages(): ReactNode {
  return (
    <Switch>
      <Route path="/operate" component={RoundsPage} />
      <Route path="/operate/rounds/:number">{({ number }) => <ReviewPage number={Number(number)} />}</Route>
      <Route path="/operate/files" component={FilesPage} />
      <Route path="/operate/applicants" component={ApplicantsPage} />
      <Route path="/operate/links" component={LinksPage} />
      <Route path="/operate/rules" component={RulesPage} />
      <Route path="/operate/record" component={RecordPage} />
      <Route component={NotFound} />
    </Switch>
  );
}
