import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { DeskStepsDocument } from '../api/generated';
import { Notice } from '../parts/notice';
import { Page } from '../parts/page';
import { useCounselling } from '../public/counselling';
import { useApi } from '../session/signed-in';
import { w } from './desk.words';
import { Holders } from './holders';
import { StepDeadline } from './step-deadline';
import { isOfficerFor } from './step-officers';

export function DeskPage({ institute }: { institute: string }): ReactNode {
  const { id } = useCounselling();
  const { ask, reader, session } = useApi();
  const { data } = useQuery({
    queryKey: ['desk-steps', id, reader],
    queryFn: async () => (await ask(DeskStepsDocument, { id })).counselling!.admissions,
  });
  const hasHolders = !!data?.total;
  const own = data?.steps.filter((step) => isOfficerFor(session, step)).map(({ name }) => name) ?? [];
  return (
    <Page title={w.desk} lead={institute}>
      {hasHolders && (own.length > 0 ? <StepDeadline /> : <Notice tone="info" title={w.noSteps} />)}
      <Holders institute={institute} />
    </Page>
  );
}
