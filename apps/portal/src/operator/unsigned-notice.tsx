import { Box } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { IsSigningDocument } from '../api/generated';
import { SLOW_TO_CHANGE } from '../api/queries';
import { request } from '../api/request';
import { words } from '../language/words';
import { Notice } from '../parts/notice';

const w = words({
  unsigned: [
    'This server has no signing key. Letters have no QR code, and applicants cannot check a round that is published now. Ask whoever runs it to set AVANTAN_SIGNING_KEY.',
    'इस सर्वर पर हस्ताक्षर की कुंजी नहीं है। पत्रों पर QR कोड नहीं होगा, और अभी प्रकाशित राउंड को आवेदक जाँच नहीं सकेंगे। सर्वर चलाने वाले से AVANTAN_SIGNING_KEY सेट करने को कहें।',
  ],
});

export function UnsignedNotice(): ReactNode {
  const { data } = useQuery({
    queryKey: ['is signing'],
    queryFn: () => request(IsSigningDocument, {}),
    meta: { isUnchangedByCommands: true },
    ...SLOW_TO_CHANGE,
  });
  if (data?.isSigning !== false) return null;
  return (
    <Box mb="md" className="unprinted">
      <Notice tone="warning">{w.unsigned}</Notice>
    </Box>
  );
}
