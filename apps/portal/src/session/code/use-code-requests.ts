import { useState } from 'react';
import { send } from '../../api/send';
import { readStored, store } from '../storage';

const MOST_REQUESTS = 10;
/** No code lasts longer. It goes by this device's clock, which need not agree with the server's. */
const KEPT_FOR = 30 * 60_000;

interface Asked {
  readonly applicant: string;
  /** Newest first. She may ask again and then get the first code, so each still counts. */
  readonly requests: readonly string[];
  readonly digits: number;
  readonly at: number;
}

interface CodeRequests {
  readonly asked: Asked | undefined;
  readonly askFor: (applicant: string) => Promise<void>;
  /** Gives her token. */
  readonly redeem: (code: string) => Promise<string>;
  readonly forget: () => void;
}

/** The tab keeps them, since a phone often reloads it while she reads her mail. */
export function useCodeRequests(counselling: string): CodeRequests {
  const key = `codes/${counselling}`;
  const [asked, setAsked] = useState(() => {
    const kept = readStored<Asked>(key, 'sessionStorage');
    return kept && Date.now() - kept.at < KEPT_FOR ? kept : undefined;
  });
  const keep = (next?: Asked): void => {
    store(key, next, 'sessionStorage');
    setAsked(next);
  };
  const post = <Answer>(route: string, body: object): Promise<Answer> =>
    send(
      `/counsellings/${counselling}/${route}`,
      { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) },
      (response) => response.json() as Promise<Answer>,
    );

  return {
    asked,
    async askFor(applicant) {
      const { request, digits } = await post<{ request: string; digits: number }>('codes', { applicant });
      const requests = [...new Set([request, ...(asked?.requests ?? [])])].slice(0, MOST_REQUESTS);
      keep({ applicant, requests, digits, at: Date.now() });
    },
    async redeem(code) {
      const { token } = await post<{ token: string }>('sign-in', { requests: asked!.requests, code });
      keep();
      return token;
    },
    forget: () => keep(),
  };
}
