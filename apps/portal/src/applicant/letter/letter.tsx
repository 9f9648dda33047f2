import './letter.css';
import { type ReactNode, useState } from 'react';
import type { AllotmentFragment } from '../../api/generated';
import { serverTime } from '../../api/server-clock';
import { dateTime, number } from '../../language/format';
import { stepName, typeName } from '../../language/names';
import { v } from '../../language/vocabulary.words';
import { Facts } from '../../parts/facts';
import { useCounselling } from '../../public/counselling';
import { useRoundName } from '../../public/round-name';
import { w as record } from '../../record/record.words';
import { claimsOf } from '../../session/claims';
import { useApplication } from '../application';
import { StatusNotice } from '../status/status-notice';
import { stepTerms } from '../steps/step-terms';
import { w as stepWords } from '../steps/steps.words';
import { WhereToReport } from '../steps/where-to-report';
import { AllottedSeat } from './allotted-seat';
import { LetterCode } from './letter-code';
import { w } from './letter.words';
import { Letterhead } from './letterhead';

export function Letter({ seat, signed }: { seat: AllotmentFragment; signed: string | null }): ReactNode {
  const { rounds, profile } = useCounselling();
  const roundName = useRoundName();
  const { name, situation } = useApplication();
  const [opened] = useState(() => new Date(serverTime()).toISOString());
  const now = claimsOf(signed ?? '').issuedAt ?? opened;
  const digest = !seat.extra && rounds[seat.round - 1]?.digest;
  return (
    <article className="letter">
      <Letterhead />
      <time dateTime={now}>
        {w.date}: {dateTime(now)}
      </time>
      <h2>{situation.outlook === 'SETTLED' && !situation.awaitsResult ? w.final : w.provisional}</h2>
      <Addressee />
      <p>
        {w.dear(name ?? w.applicant)}
        <br />
        {seat.extra ? w.granted : (situation.awaitsResult ? w.wasAllotted : w.allotted)(roundName(seat.round))}
      </p>
      <AllottedSeat seat={seat} />
      <StatusNotice />
      <Steps />
      <section>
        <h3>{stepWords.reporting}</h3>
        <WhereToReport programme={seat.programme} />
      </section>
      {profile.instructions && (
        <section>
          <h3>{w.instructions}</h3>
          <p className="as-typed letter-instructions">{profile.instructions}</p>
        </section>
      )}
      <footer>
        <div>
          {profile.authority && <strong>{w.issuedBy(profile.authority)}</strong>}
          <small>{w.terms(signed ? w.isSigned(location.host) : w.isUnsigned)}</small>
          {digest && (
            <small>
              {w.digest}: <code>{digest}</code>
            </small>
          )}
        </div>
        {signed && <LetterCode signed={signed} />}
      </footer>
    </article>
  );
}

function Addressee(): ReactNode {
  const { applicant, name, ranks, category, horizontal } = useApplication();
  return (
    <Facts
      isCompact
      facts={[
        [w.name, name && <b>{name}</b>],
        [w.id, applicant],
        [w.ownCategory, [category ?? v.none, ...horizontal.map(typeName)].join(', ')],
        ...ranks.map(({ meritList, rank }) => [record.rank(meritList), number(rank)] as const),
      ]}
    />
  );
}

function Steps(): ReactNode {
  const application = useApplication();
  if (application.steps.length === 0) return null;
  return (
    <section>
      <h3>{stepWords.steps}</h3>
      {application.steps.map((step) => (
        <p key={step.name}>
          <strong>
            {stepName(step.name)}: {stepWords[step.state]}
          </strong>
          {step.state !== 'CONFIRMED' && ` · ${stepTerms(step, application).join(' ')}`}
        </p>
      ))}
    </section>
  );
}
