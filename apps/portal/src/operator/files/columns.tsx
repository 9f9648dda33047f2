import { NativeSelect, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Gradual } from '../../parts/gradual';
import { Tag } from '../../parts/notice';
import { rulesAbout, withMeaning } from './column-rules';
import { ColumnValues } from './column-values';
import { meaningInWords, meaningsIn, type Names, subjectInWords } from './meanings';
import { w } from './summary.words';
import type { Column, Reading } from './upload';

export interface ColumnsProps {
  readonly reading: Reading;
  readonly names: Names;
  readonly map: string;
  readonly onMap: (map: string) => void;
}

/** How each column of a file was taken, beside what it holds, for her to correct. */
export function Columns(props: ColumnsProps): ReactNode {
  const { file, rows, columns } = props.reading;
  // One that only a rule gives has no place in her file.
  const own = columns.filter(({ name, values }) => name !== '' || values.length > 0);
  return (
    <div role="group" aria-label={w.fileRows(file, rows)}>
      <Title order={3}>{w.readings}</Title>
      <Text size="sm" c="dimmed">
        {w.fileRows(file, rows)}. {w.readingsLead}
      </Text>
      <Gradual items={own} step={30}>
        {(shown) => shown.map((column) => <ColumnLine key={column.index} column={column} {...props} />)}
      </Gradual>
    </div>
  );
}

function ColumnLine(props: ColumnsProps & { column: Column }): ReactNode {
  const { column, reading, names, map, onMap } = props;
  const said = rulesAbout(map, column, reading).find(({ value }) => value === undefined);
  const meaning = said?.meaning ?? column.takenAs ?? 'ignored';
  const name = column.name || subjectInWords({ column: `column ${column.index + 1}`, meaning }, []);
  const labels = new Map(
    [...meaningsIn(reading, names), meaning].map((value) => [meaningInWords(value, reading.kind), value]),
  );
  return (
    <div className="column-line" data-unused={meaning === 'ignored'}>
      <div>
        <strong>{name}</strong> {column.by === 'guess' && !said && <Tag tone="warning">{w.guess}</Tag>}
        <div className="terms">{column.values.join(' · ') || w.empty}</div>
      </div>
      <NativeSelect
        aria-label={w.takenAs(name)}
        data={[...labels].map(([label, value]) => ({ value, label }))}
        value={meaning}
        onChange={({ target }) => onMap(withMeaning(map, column, reading, target.value))}
      />
      <ColumnValues {...props} meaning={meaning} />
    </div>
  );
}
