import { useEffect, useState } from 'react';

let offset = 0;

/** The answer is taken to have been sent when it was asked for, so that a slow network never shows more time than there is. */
export function noteServerTime(now: string, askedAt: number): void {
  offset = Date.parse(now) - askedAt;
}

/** In milliseconds, whatever the device's own clock says. */
export function serverTime(): number {
  return Date.now() + offset;
}

export function useServerTime(): number {
  const [now, setNow] = useState(serverTime);
  useEffect(() => {
    const timer = setInterval(() => setNow(serverTime()), 1000);
    return () => clearInterval(timer);
  }, []);
  return now;
}
