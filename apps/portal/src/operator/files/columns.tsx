import { NativeSelect, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Gradual } from '../../parts/gradual';
import { Tag } from '../../parts/notice';
import { changeForMeaning, meaningOf, rulesAbout } from './column-rules';
import { type ColumnsProps, ColumnValues } from './column-values';
import { textOf } from './map-rules';
import { meaningInWords, meaningsIn, subjectInWords } from './meanings';
import { w } from './summary.words';
import type { Column } from './upload';

/** How each column of a file was taken, beside what it holds, for her to correct. */
export function Columns(props: ColumnsProps): ReactNode {
  const { file, rows, columns } = props.reading;
  // One that only a rule gives has no place in her file.
  const own = columns.filter(({ name, values }) => name !== '' || values.length > 0);
  return (
    <div role="group" aria-label={w.fileRows(file, rows)}>
      <Title order={2} size="h3">
        {w.readings}
      </Title>
      <Text size="sm" c="dimmed">
        {w.fileRows(file, rows)} · {w.readingsLead}
      </Text>
      <Gradual items={own} step={30}>
        {(shown) => shown.map((column) => <ColumnLine key={column.index} column={column} {...props} />)}
      </Gradual>
    </div>
  );
}

function ColumnLine(props: ColumnsProps & { column: Column }): ReactNode {
  const { column, reading, names, form, change } = props;
  const said = rulesAbout(form.map, column, reading).find(({ value }) => value === undefined);
  const isGuess = said ? form.guesses?.includes(textOf(said)) : column.by === 'guess';
  const meaning = meaningOf(column, reading, form);
  const name = column.name || subjectInWords({ column: `column ${column.index + 1}`, meaning }, []);
  const labels = new Map(
    [...meaningsIn(reading, names), meaning].map((value) => [meaningInWords(value, reading.kind), value]),
  );
  return (
    <div className="column-line" data-unused={meaning === 'ignored'}>
      <div>
        <strong>{name}</strong> {isGuess && <Tag tone="warning">{w.guess}</Tag>}
        <div className="terms">{column.values.join(' · ') || w.empty}</div>
      </div>
      <NativeSelect
        aria-label={w.takenAs(name)}
        data={[...labels].map(([label, value]) => ({ value, label }))}
        value={meaning}
        onChange={({ target }) => change(changeForMeaning(form, column, reading, target.value))}
      />
      <ColumnValues {...props} meaning={meaning} />
    </div>
  );
}
