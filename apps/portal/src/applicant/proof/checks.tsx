import { CHECKS, type Weight } from '@avantan/proof';
import { CircleAlert, CircleCheck, Info, type LucideIcon, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Gradual } from '../../parts/gradual';
import { Section } from '../../parts/page';
import { w } from './check.words';
import { ChoicesAbove } from './choices-above';
import { RecordFacts } from './record-facts';
import type { Check } from './use-check';
import { useRemarkInWords } from './use-remark-in-words';

const MARKS: Record<Weight, readonly [LucideIcon, tone: string]> = {
  sound: [CircleCheck, 'good'],
  note: [Info, 'warning'],
  gap: [TriangleAlert, 'warning'],
  fault: [CircleAlert, 'bad'],
};

export function Checks({ record, remarks, choices }: Check): ReactNode {
  const inWords = useRemarkInWords();
  return CHECKS.map((check) => {
    const own = remarks.filter((remark) => remark.check === check);
    return (
      own.length > 0 && (
        <Section key={check} title={w[check]}>
          <Gradual items={own} step={10}>
            {(shown) => (
              <ul className="remarks">
                {shown.map((remark, at) => {
                  const [Icon, tone] = MARKS[remark.weight];
                  return (
                    <li key={at} data-tone={tone}>
                      <Icon size={20} role="img" aria-label={w[remark.weight]} />
                      <span>{inWords(remark)}</span>
                    </li>
                  );
                })}
              </ul>
            )}
          </Gradual>
          {check === 'record' && record && <RecordFacts record={record} />}
          {check === 'choices' && choices.length > 0 && <ChoicesAbove choices={choices} />}
        </Section>
      )
    );
  });
}
