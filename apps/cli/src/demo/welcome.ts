import { counted, type SeatStatus } from '@avantan/market';
import { seatSummary } from '../summary';

export interface DemoFacts {
  readonly id: string;
  readonly title: string;
  readonly rounds: readonly {
    readonly number: number;
    readonly state: string;
    readonly closesAt: string;
    readonly failure: string | null;
    readonly summary: { readonly applicants: number; readonly seated: number } | null;
  }[];
  readonly seatStatus: readonly SeatStatus[];
  /** By the person whom each is for. */
  readonly tokens: Readonly<Record<string, string>>;
  readonly serviceToken: string;
}

export function welcome({ id, title, rounds, seatStatus, tokens, serviceToken }: DemoFacts, url: string): string {
  const lines = rounds.map(({ number, state, closesAt, summary }) => {
    const result = summary ? `: ${summary.seated} of ${counted(summary.applicants, 'applicant')} seated` : '';
    return `Round ${number} is ${state.toLowerCase()}${state === 'OPEN' ? ` until ${closesAt}` : result}.`;
  });
  return [
    `\n${title} (counselling "${id}")`,
    lines.join('\n'),
    seatSummary(seatStatus),
    `To explore the API, open ${url}/graphiql, and paste one of these under "Headers":`,
    ...Object.entries({ ...tokens, service: serviceToken }).map(
      ([who, token]) => `As ${who}:\n{ "Authorization": "Bearer ${token}" }`,
    ),
    ...Object.entries(tokens).map(([who, token]) => `Open the portal as ${who}:\n${url}/portal/sign-in#token=${token}`),
    '',
  ]
    .join('\n\n')
    .replace(/\n$/, '');
}
