import type { ReactNode } from 'react';
import type { Stage } from '../../api/generated';
import { Tag, type Tone } from '../../parts/notice';
import { w } from './status.words';

export const STAGE_TONES: Record<Stage, Tone | undefined> = {
  AWAITING: undefined,
  UNSEATED: 'info',
  SEATED: 'good',
  SEAT_LOST: 'warning',
  LEFT: 'bad',
};

export function StageTag({ stage }: { stage: Stage }): ReactNode {
  return <Tag tone={STAGE_TONES[stage]}>{w[stage]}</Tag>;
}
