import { Clock } from 'lucide-react';
import type { ReactNode } from 'react';
import type { RoundFragment } from '../api/generated';
import { useServerTime } from '../api/server-clock';
import { counted } from '../language/format';
import { words } from '../language/words';
import { Tag } from './notice';

const HOUR = 3600;
const DAY = 24 * HOUR;

const w = words({
  days: [
    (days: number, hours: number) => `${counted(days, 'day')} ${hours} h left`,
    (days: number, hours: number) => `${days} दिन ${hours} घंटे बाकी`,
  ],
  clock: [(time: string) => `${time} left`, (time: string) => `${time} बाकी`],
  over: ['Time is up', 'समय समाप्त'],
});

/** Until an open round's cut-off, by the server's clock. */
export function Countdown({ round }: { round: RoundFragment }): ReactNode {
  const seconds = Math.floor((Date.parse(round.closesAt) - useServerTime()) / 1000);
  return (
    <Tag tone={seconds < HOUR ? 'bad' : seconds < DAY ? 'warning' : 'info'}>
      <Clock size={14} />
      <span role="timer">{timeLeft(seconds)}</span>
    </Tag>
  );
}

function timeLeft(seconds: number): string {
  if (seconds <= 0) return w.over;
  if (seconds >= DAY) return w.days(Math.floor(seconds / DAY), Math.floor((seconds % DAY) / HOUR));
  return w.clock(new Date(seconds * 1000).toISOString().slice(11, 19));
}
