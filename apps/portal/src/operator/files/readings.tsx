import type { ReactNode } from 'react';
import { Tag } from '../../parts/notice';
import { Section } from '../../parts/page';
import { Fold } from './fold';
import { w } from './summary.words';
import type { Reading } from './upload';

export function Readings({ readings }: { readings: readonly Reading[] }): ReactNode {
  if (readings.length === 0) return null;
  return (
    <Section title={w.readings} lead={w.readingsLead}>
      {readings.map(({ file, kind, rows, columns }) => (
        <Fold
          key={kind}
          title={w.fileRows(file, rows)}
          head={[w.column, w.takenAs, w.holds]}
          listing={{ count: columns.length, first: columns }}
          rowOf={({ name, takenAs, by, values }) => [
            name || null,
            <>
              {takenAs ?? <Tag>{w.ignored}</Tag>} {by === 'guess' && <Tag tone="warning">{w.guess}</Tag>}
              {by === 'map' && <Tag tone="info">{w.byMap}</Tag>}
            </>,
            <span className="terms">{values.join(', ')}</span>,
          ]}
        />
      ))}
    </Section>
  );
}
