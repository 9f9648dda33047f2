import { Textarea } from '@mantine/core';
import type { ReactNode } from 'react';
import { v } from '../language/vocabulary.words';
import { words } from '../language/words';

const w = words({
  kept: ['Kept for good, with your name.', 'आपके नाम के साथ स्थायी रूप से दर्ज होगा।'],
  everyone: [
    'Public: everyone will see it, and it can never be erased. Name nobody in it.',
    'सार्वजनिक: यह सबको दिखेगा, और कभी मिटाया नहीं जा सकेगा। इसमें किसी का नाम न लिखें।',
  ],
  applicant: [
    'The applicant will see it, and it can never be erased. Leave private details out.',
    'यह आवेदक को दिखेगा, और कभी मिटाया नहीं जा सकेगा। इसमें निजी बातें न लिखें।',
  ],
});

export function ReasonField({ shownTo }: { shownTo?: 'applicant' | 'everyone' }): ReactNode {
  return <Textarea name="reason" label={v.reason} description={w[shownTo ?? 'kept']} required maxLength={2000} />;
}
