import type { ReactNode } from 'react';
import type { HistoryEntryFragment } from '../api/generated';
import { dateTime } from '../language/format';
import { v } from '../language/vocabulary.words';
import { Empty } from '../parts/empty';
import { Facts } from '../parts/facts';
import { Loaded } from '../parts/loaded';
import { Notice, ServerLines } from '../parts/notice';
import { Page, Section } from '../parts/page';
import { useCounselling } from '../public/counselling';
import { useRoundName } from '../public/round-name';
import { ChoiceTable } from '../record/choice-table';
import { useHistory } from '../record/use-history';
import { useApplication } from './application';
import { PrintButton } from './print-button';
import { SaveReceipt } from './proof/save-receipt';
import { w } from './receipt.words';

/** Made from her history, so it shows what the server holds, and never a draft. */
export default function ReceiptPage({ version }: { version?: string }): ReactNode {
  return (
    <Loaded query={useHistory()}>
      {(history) => {
        const lists = history.filter(({ choices }) => choices);
        const latest = lists.findLast(({ undone }) => !undone);
        const entry = version ? lists.find((each) => each.version === Number(version)) : latest;
        return (
          <Page
            title={w.receipt}
            actions={
              entry && (
                <>
                  <PrintButton />
                  <SaveReceipt version={entry.version} />
                </>
              )
            }
          >
            {entry ? <Receipt entry={entry} isReplaced={entry !== latest} /> : <Empty title={w.noReceipt} />}
          </Page>
        );
      }}
    </Loaded>
  );
}

function Receipt({ entry, isReplaced }: { entry: HistoryEntryFragment; isReplaced: boolean }): ReactNode {
  const { title } = useCounselling();
  const { applicant, name, choices, isListStale } = useApplication();
  // Declining a seat shortens her list with no new receipt.
  const isCut = choices.length < entry.choices!.length;
  const caveat = isReplaced ? w.replaced : isListStale ? w.stale : isCut && w.cut;
  const roundName = useRoundName();
  return (
    <Section>
      {caveat && <Notice tone="warning" title={caveat} />}
      <Facts
        facts={[
          [w.counselling, title],
          [w.name, name],
          [v.applicant, applicant],
          [w.recordedAt, dateTime(entry.recordedAt, { toTheSecond: true })],
          [w.receiptNumber, <code>{entry.id}</code>],
          [w.usedIn, entry.usedInRounds.map(roundName).join(', ')],
        ]}
      />
      {entry.warningDetails.length > 0 && (
        <Notice tone="warning" title={w.notes}>
          <ServerLines lines={entry.warningDetails} />
        </Notice>
      )}
      <ChoiceTable choices={entry.choices!} />
    </Section>
  );
}
