import { Anchor, Box } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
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

export function UnlistedNotice(): ReactNode {
  if (useCounselling().profile.listed) return null;
  return (
    <Box mb="md" className="unprinted">
      <Notice tone="info">
        {w.unlisted}{' '}
        <Anchor component={Link} href="/operate/profile" size="sm" underline="always">
          {w.open}
        </Anchor>
      </Notice>
    </Box>
  );
}
