import type { ReactNode } from 'react';
import { dateTime } from '../../language/format';
import { Notice } from '../../parts/notice';
import { w } from './messages.words';
import type { Overview } from './use-messaging';

/** Whether messages go out, and if not, what to do. */
export function DeliveryNotices({ messaging, profile }: Overview): ReactNode {
  const { channels, failing, faults, isRunning, lastSeenAt, isDemo } = messaging;
  const working = channels.filter((channel) => !failing.includes(channel));
  if (channels.length === 0 || (isDemo && !isRunning))
    return (
      <Notice tone="warning" title={w.notSetUp}>
        {w.notSetUpHow}
      </Notice>
    );
  if (!isRunning)
    return (
      <Notice tone="bad" title={w.stopped}>
        {w.stoppedHow(dateTime(lastSeenAt!))}
      </Notice>
    );
  return (
    <>
      {failing.map((channel, at) => (
        <Notice key={channel} tone="bad" title={w.failing(w[channel])}>
          {w.failingHow(faults[at]!)}
        </Notice>
      ))}
      {!profile.listed && (
        <Notice tone="warning" title={w.unlisted}>
          {w.unlistedHow}
        </Notice>
      )}
      {isDemo && (
        <Notice tone="info" title={w.demo}>
          {w.demoHow}
        </Notice>
      )}
      {!isDemo && profile.listed && working.length > 0 && (
        <Notice tone="good" title={w.working(working.map((channel) => w[channel]).join(', '))} />
      )}
    </>
  );
}
