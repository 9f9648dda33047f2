import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { DossierFragment } from '../../api/generated';
import { useApplication } from '../../applicant/application';
import { dateTime } from '../../language/format';
import { stepName, typeName } from '../../language/names';
import { v } from '../../language/vocabulary.words';
import { Notice, Tag } from '../../parts/notice';
import { Section } from '../../parts/page';
import { SeatFacts } from '../../record/seat-facts';
import { OwnActs } from './own-acts';
import { SeatActs } from './seat-acts';
import { SeatName } from './seat-name';
import { StageTag } from './stage-tag';
import { w } from './status.words';

/** The same situation that her own pages show, and what can be done about it now. */
export function ApplicantStatus({ dossier: { situation, history } }: { dossier: DossierFragment }): ReactNode {
  const { stage, outlook, loss, isAtRisk, awaitsResult } = situation;
  const { seat, response, agenda } = useApplication();
  const tags = (
    <>
      {seat && response && <Tag>{v[response]}</Tag>}
      <StageTag stage={stage} />
    </>
  );
  return (
    <Section title={w.status} actions={tags}>
      {seat && <SeatFacts seat={seat} />}
      {loss && <Loss loss={loss} />}
      {stage !== 'LEFT' && !awaitsResult && <Text>{outlook === 'OPEN' && seat ? w.mayImprove : w[outlook]}</Text>}
      {agenda.must.length > 0 && (
        <Notice
          tone={isAtRisk ? 'warning' : 'info'}
          title={agenda.closesAt ? w.dueBy(dateTime(agenda.closesAt)) : w.due}
        >
          <ul className="points">
            {agenda.must.map(({ act, step, otherwise }) => (
              <li key={`${act} ${step}`}>
                <b>{step ? stepName(step) : act === 'RESPOND' ? w.response : w.list}</b>, {w[`else${otherwise}`]}
              </li>
            ))}
          </ul>
        </Notice>
      )}
      {awaitsResult ? (
        <Notice tone="info" title={w.standsStill} />
      ) : (
        <Group gap="xs">
          <OwnActs />
          <SeatActs history={history} />
        </Group>
      )}
    </Section>
  );
}

function Loss({ loss }: { loss: NonNullable<DossierFragment['situation']['loss']> }): ReactNode {
  const { reason, at, seat, note, steps, claim } = loss;
  const causes = [...steps.map(stepName), ...(claim ? [typeName(claim)] : [])].join(', ');
  return (
    <Notice tone="warning" title={causes ? `${w[reason]}: ${causes}` : w[reason]}>
      {seat && <SeatName seat={seat} />}
      <Text size="sm" mt={4}>
        {[dateTime(at), note].filter(Boolean).join(' · ')}
      </Text>
    </Notice>
  );
}
