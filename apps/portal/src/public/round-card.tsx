import type { ReactNode } from 'react';
import type { RoundFragment, RoundState } from '../api/generated';
import { dateTime } from '../language/format';
import { v } from '../language/vocabulary.words';
import { Countdown } from '../parts/countdown';
import { Facts } from '../parts/facts';
import { Tag, type Tone } from '../parts/notice';
import { Section } from '../parts/page';
import { Points } from '../parts/points';
import { roundInWords } from '../rules/round-in-words';
import { w as ruleWords } from '../rules/round-rules.words';
import { useCounselling } from './counselling';
import { w } from './public.words';
import { roundName } from './round-name';

export const STATE_TONES: Record<RoundState, Tone | undefined> = {
  SCHEDULED: undefined,
  OPEN: 'good',
  CLOSED: 'warning',
  ALLOCATED: 'warning',
  PUBLISHED: 'info',
  FAILED: 'bad',
};

interface Props {
  readonly round: RoundFragment;
  /** Whether what it allows is unfolded at first. */
  readonly showsRules?: boolean;
  readonly children?: ReactNode;
}

export function RoundCard({ round, showsRules, children }: Props): ReactNode {
  const { rounds } = useCounselling();
  const { kind, state, opensAt, closesAt, publishedAt, summary, annulments, reopenings } = round;
  const tags = (
    <>
      {kind === 'FINAL' && <Tag>{v.FINAL}</Tag>}
      {kind === 'MOCK' && <Tag>{w.givesNoSeat}</Tag>}
      <Tag tone={STATE_TONES[state]}>{v[state]}</Tag>
      {state === 'OPEN' && <Countdown round={round} />}
    </>
  );
  return (
    <Section title={roundName(round)} actions={tags}>
      <Facts
        facts={[
          [w.opens, dateTime(opensAt)],
          [w.closes, dateTime(closesAt)],
          [w.published, publishedAt && dateTime(publishedAt)],
          [kind === 'MOCK' ? w.wouldSeat : w.seated, summary && w.seatedOf(summary.seated, summary.applicants)],
          [
            w.reopened,
            reopenings
              .map(({ reopenedAt, reason }) => [dateTime(reopenedAt), reason].filter(Boolean).join(': '))
              .join('; '),
          ],
          [w.annulled, annulments.map((each) => dateTime(each.publishedAt)).join('; ')],
        ]}
      />
      <details className="folded" open={showsRules}>
        <summary>{ruleWords.allows}</summary>
        <Points lines={roundInWords(round, rounds)} />
      </details>
      {children}
    </Section>
  );
}
