import type { RoundRecord } from '@avantan/proof';
import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { number } from '../../language/format';
import { typeName } from '../../language/names';
import { v } from '../../language/vocabulary.words';
import { Facts } from '../../parts/facts';
import { ChoiceTable } from '../../record/choice-table';
import { w as recordWords } from '../../record/record.words';
import { w } from './check.words';

/** No signature can say that these are true of her, so she is shown them. */
export function RecordFacts({ record }: { record: RoundRecord }): ReactNode {
  const { ranks, category, horizontal, tags, response, choices } = record;
  return (
    <details className="folded">
      <summary>{w.readRecord}</summary>
      <Stack gap="sm">
        <Text size="sm">{w.onlyYouKnow}</Text>
        <Facts
          isCompact
          facts={[
            ...Object.entries(ranks).map(([list, rank]) => [recordWords.rank(list), number(rank)] as const),
            [v.category, [category ?? v.none, ...horizontal.map(typeName)].join(', ')],
            [w.listedAs, tags.join(', ')],
            [w.response, response && v[response]],
          ]}
        />
        {choices.length > 0 && (
          <ChoiceTable choices={choices.map(([programme, category]) => ({ programme, category }))} />
        )}
      </Stack>
    </details>
  );
}
