import { Textarea } from '@mantine/core';
import type { ReactNode } from 'react';
import { v } from '../language/vocabulary.words';
import { words } from '../language/words';

const w = words({
  kept: ['Kept for good, with your name.', 'आपके नाम के साथ स्थायी रूप से दर्ज होगा।'],
  shown: ['Kept for good, and shown to the applicant.', 'स्थायी रूप से दर्ज होगा, और आवेदक को दिखेगा।'],
});

export function ReasonField({ isShown }: { isShown?: boolean }): ReactNode {
  return <Textarea name="reason" label={v.reason} description={isShown ? w.shown : w.kept} required maxLength={2000} />;
}
