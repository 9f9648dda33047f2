import { Anchor, Box } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { words } from '../language/words';
import { Notice } from '../parts/notice';
import { useCounselling } from '../public/counselling';

const w = words({
  unlisted: [
    'Unlisted: it is not on the front page, and applicants are sent no notices.',
    'अभी सूचीबद्ध नहीं: यह मुख्य पृष्ठ पर नहीं है, और आवेदकों को सूचनाएँ नहीं जातीं।',
  ],
  open: ['Open it to the public', 'इसे सबके लिए खोलें'],
});

/** These say it themselves. */
const OWN_PAGES = /^\/operate\/(set-up|profile)/;

export function UnlistedNotice(): ReactNode {
  const [path] = useLocation();
  if (useCounselling().profile.listed || OWN_PAGES.test(path)) return null;
  return (
    <Box mb="md" className="unprinted">
      <Notice tone="info">
        {w.unlisted}{' '}
        <Anchor component={Link} href="/operate/set-up/open" size="sm" underline="always">
          {w.open}
        </Anchor>
      </Notice>
    </Box>
  );
}
