import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { AllotmentsDocument, type RoundFragment, SeatStatusesDocument } from '../../api/generated';
import { allPages } from '../../api/pages';
import { send } from '../../api/send';
import { csv, DownloadButton } from '../../parts/download';
import { Facts } from '../../parts/facts';
import { useCounselling } from '../../public/counselling';
import { wasUnderRulebook } from '../../public/use-seat-status';
import { useApi } from '../../session/signed-in';
import { w } from './review.words';

const COLUMNS = ['applicant', 'programme', 'pool', 'category', 'dereserved', 'preference'];

export function Downloads({
  round: { number: round, kind, ordinal, state, digest, anonymousDigest },
}: {
  round: RoundFragment;
}): ReactNode {
  const { id } = useCounselling();
  const { ask, session } = useApi();
  const name = `${id}-${{ MOCK: 'mock-', REGULAR: '', FINAL: '', SPOT: 'spot-' }[kind]}round-${ordinal}`;
  const allotments = async (): Promise<Blob> => {
    const all = await allPages(
      async (after) => (await ask(AllotmentsDocument, { id, round, after })).counselling?.allotments,
    );
    const { counselling } = await ask(SeatStatusesDocument, { id, round });
    const hasSources = wasUnderRulebook(counselling!.seatStatus.nodes);
    return csv([
      [...COLUMNS, ...(hasSources ? ['from_pool', 'from_category'] : [])],
      ...all.map((each) => [
        each.applicant,
        each.programme,
        each.pool,
        each.category,
        each.dereserved ? 'yes' : 'no',
        each.preference,
        ...(hasSources ? [each.fromPool, each.fromCategory] : []),
      ]),
    ]);
  };
  const bundle = (anonymous: boolean) => (): Promise<Blob> =>
    send(
      `/counsellings/${id}/rounds/${round}/export?anonymous=${anonymous}`,
      { token: session?.token, isLong: true },
      (zip) => zip.blob(),
    );
  const check = (folder: string, expected: string | null): ReactNode => (
    <code>{`avantan verify --bundle ${folder} --digest ${expected}`}</code>
  );
  return (
    <>
      <Group gap="xs">
        <DownloadButton name={`${name}-allotments.csv`} make={allotments}>
          {w.allotments}
        </DownloadButton>
        {state === 'PUBLISHED' && (
          <>
            <DownloadButton name={`${name}.zip`} make={bundle(false)}>
              {w.bundle}
            </DownloadButton>
            <DownloadButton name={`${name}-anonymous.zip`} make={bundle(true)}>
              {w.anonymousBundle}
            </DownloadButton>
          </>
        )}
      </Group>
      {state === 'PUBLISHED' && (
        <details>
          <summary>{w.howToCheck}</summary>
          <Stack gap="xs" mt="xs">
            <Text size="sm">{w.unzip}</Text>
            <Facts
              facts={[
                [w.bundle, check(name, digest)],
                [w.anonymousBundle, check(`${name}-anonymous`, anonymousDigest)],
              ]}
            />
          </Stack>
        </details>
      )}
    </>
  );
}
