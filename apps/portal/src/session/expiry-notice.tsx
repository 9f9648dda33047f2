import { Anchor, Box } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useServerTime } from '../api/server-clock';
import { dateTime } from '../language/format';
import { words } from '../language/words';
import { Notice } from '../parts/notice';
import { expiryOf } from './expiry';
import { useApi } from './signed-in';

const w = words({
  ends: [(time: string) => `Your sign-in ends on ${time}`, (time: string) => `आपका साइन-इन ${time} को समाप्त होगा`],
  renew: ['Make yourself a new link', 'अपने लिए नया लिंक बनाएँ'],
  ask: [
    'If you sign in by a link, ask the admissions authority for a new one before then.',
    'अगर आप लिंक से साइन इन करते हैं, तो उससे पहले प्रवेश प्राधिकरण से नया लिंक माँग लें।',
  ],
});

/** For staff, so that nobody finds herself shut out on the day of a cut-off. */
export function ExpiryNotice(): ReactNode {
  const { token, role } = useApi().session!;
  const expiry = expiryOf(token, useServerTime());
  if (!expiry?.isNear) return null;
  return (
    <Box mb="md" className="unprinted">
      <Notice tone="warning" title={w.ends(dateTime(expiry.at))}>
        {role === 'operator' ? (
          <Anchor component={Link} href="/operate/staff" size="sm" underline="always">
            {w.renew}
          </Anchor>
        ) : (
          w.ask
        )}
      </Notice>
    </Box>
  );
}
