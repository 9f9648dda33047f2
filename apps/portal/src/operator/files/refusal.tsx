import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Failure } from '../../api/failure';
import { FailureNotice } from '../../parts/failure-notice';
import { Notice } from '../../parts/notice';
import { w } from './files.words';
import type { Offer } from './map-rules';
import { Messages, Warnings } from './messages';
import { Readings } from './readings';
import type { SoFar } from './upload';

export function Refusal({ error, onOffer }: { error: Error; onOffer: (offer: Offer) => void }): ReactNode {
  const isInFiles = error instanceof Failure && error.code === 'BAD_USER_INPUT';
  const { warnings = [], readings = [] }: Partial<SoFar> = (isInFiles && error.answer) || {};
  return (
    <>
      <Stack gap="xs">
        {isInFiles ? (
          <Notice tone="bad" title={w.refused}>
            <Messages lines={error.message.split('\n')} onOffer={onOffer} />
          </Notice>
        ) : (
          <FailureNotice error={error} />
        )}
        <Warnings lines={warnings} onOffer={onOffer} />
        <Text size="sm">{w.pickAgain}</Text>
      </Stack>
      <Readings readings={readings} />
    </>
  );
}
