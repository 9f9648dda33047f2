import type { ReactNode } from 'react';
import { Empty } from '../../parts/empty';
import { Loaded } from '../../parts/loaded';
import { Page } from '../../parts/page';
import { useApplication } from '../application';
import { PrintButton } from '../print-button';
import { StatusNotice } from '../status/status-notice';
import { TasksLink } from '../status/tasks-link';
import { Letter } from './letter';
import { w } from './letter.words';
import { useSignedLetter } from './use-signed-letter';

export default function LetterPage(): ReactNode {
  const { situation, agenda } = useApplication();
  const { seat, loss } = situation;
  const signed = useSignedLetter();
  if (!seat)
    return (
      <Page title={w.letter}>
        <StatusNotice />
        <Empty title={w.noLetter} hint={loss?.seat ? w.isVoid : w.noLetterHint} />
      </Page>
    );
  return (
    <>
      <div className="unprinted">
        <Page
          title={w.letter}
          actions={
            <>
              {agenda.must.length > 0 && <TasksLink />}
              {signed.isSuccess && <PrintButton />}
            </>
          }
        />
      </div>
      <Loaded query={signed}>{(letter) => <Letter seat={seat} signed={letter} />}</Loaded>
    </>
  );
}
