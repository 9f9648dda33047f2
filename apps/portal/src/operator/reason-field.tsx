import { Textarea } from '@mantine/core';
import type { ReactNode } from 'react';
import { v } from '../language/vocabulary.words';
import { words } from '../language/words';

const w = words({
  kept: ['Kept for good, with your name.', 'आपके नाम के साथ स्थायी रूप से दर्ज होगा।'],
  everyone: [
    'Public: it is kept for good, and shown to everyone with the rules.',
    'सार्वजनिक: यह स्थायी रूप से दर्ज होगा, और नियमों के साथ सबको दिखेगा।',
  ],
  applicant: ['Kept for good, and shown to the applicant.', 'स्थायी रूप से दर्ज होगा, और आवेदक को दिखेगा।'],
});

export function ReasonField({ shownTo }: { shownTo?: 'applicant' | 'everyone' }): ReactNode {
  return <Textarea name="reason" label={v.reason} description={w[shownTo ?? 'kept']} required maxLength={2000} />;
}
