import { Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { DeskStepsDocument } from '../api/generated';
import { ConfirmFile } from '../operator/steps/confirm-file';
import { Notice } from '../parts/notice';
import { Page } from '../parts/page';
import { awaitsPublication, useCounselling } from '../public/counselling';
import { useApi } from '../session/signed-in';
import { w } from './desk.words';
import { Holders } from './holders';
import { StepDeadline } from './step-deadline';
import { isOfficerFor } from './step-officers';

export function DeskPage({ institute }: { institute: string }): ReactNode {
  const counselling = useCounselling();
  const { id } = counselling;
  const [hasFile, setHasFile] = useState(false);
  const { ask, reader, session } = useApi();
  const { data } = useQuery({
    queryKey: ['desk-steps', id, reader],
    queryFn: async () => (await ask(DeskStepsDocument, { id })).counselling!.admissions,
  });
  const hasHolders = !!data?.total;
  const own = data?.steps.filter((step) => isOfficerFor(session, step)).map(({ name }) => name) ?? [];
  const canConfirm = hasHolders && own.length > 0 && !awaitsPublication(counselling);
  const fromFile = (
    <Button variant="default" size="xs" aria-expanded={hasFile} onClick={() => setHasFile(!hasFile)}>
      {w.fromFile}
    </Button>
  );
  return (
    <Page title={w.desk} lead={institute} actions={canConfirm && fromFile}>
      {hasHolders && (own.length > 0 ? <StepDeadline /> : <Notice tone="info" title={w.noSteps} />)}
      {canConfirm && hasFile && <ConfirmFile steps={own} />}
      <Holders institute={institute} />
    </Page>
  );
}
