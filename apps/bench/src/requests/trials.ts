import type { Figure } from '../figure';
import type { Crowd } from './crowd';
import { load } from './load';
import { openings } from './openings';
import { compared, inTurns, inWords } from './turns';
import { amongVisitors } from './visitors';

const [READS, SUBMISSIONS, OPENINGS, PROSPECTS] = [12_000, 8000, 4000, 640];
/** They all come at once, and again each second, as `Retry-After` asks. */
const OVERLOAD = { connections: 4000, connectionRate: 1 };
/** A queue that grows would show as a worse p99 in the longer run. */
const OVERLOAD_SECONDS = [5, 15];

interface Trial {
  /** `compiled` is the bare server with Mercurius's `jit`. */
  readonly urls: Record<'ours' | 'bare' | 'compiled', string>;
  readonly crowd: Crowd;
  readonly small: Crowd;
  readonly turns: number;
}

export async function* reading({ urls, crowd, small, turns }: Trial): AsyncIterable<Figure> {
  const rates = await inTurns(turns, {
    opening: async () => openings(urls.ours, crowd.counselling, await crowd.reading('standing', OPENINGS)),
    ours: async () => load(urls.ours, await crowd.reading('seat', READS)),
    small: async () => load(urls.ours, await small.reading('seat', READS)),
    bare: async () => load(urls.bare, await crowd.reading('bareSeat', READS)),
    compiled: async () => load(urls.compiled, await crowd.reading('bareSeat', READS)),
  });
  yield compared('reading a seat / a bare select', rates.ours, rates.bare, 0.6);
  yield compared('reading a seat / a bare select with jit', rates.ours, rates.compiled);
  yield compared(`reading a seat, among ${crowd.size} / among ${small.size}`, rates.ours, rates.small, 0.8);

  yield compared(
    'opening choice filling: her ranks and the prospectus / reading a seat',
    rates.opening,
    rates.ours,
    0.2,
  );
  const { prospects } = await inTurns(1, {
    prospects: async () => load(urls.ours, await crowd.reading('prospects', PROSPECTS), { connections: 16 }),
  });
  yield compared('the same from the field prospects, at 16 connections / reading a seat', prospects, rates.ours);

  const calls = await crowd.reading('seat', READS);
  const { outcome, pagesPerSecond } = await amongVisitors(urls.ours, crowd.counselling, () =>
    inTurns(1, { ours: () => load(urls.ours, calls) }),
  );
  const figure = compared('reading a seat, while visitors read seat status / alone', outcome.ours, rates.ours, 0.7);
  yield { ...figure, detail: `${figure.detail}; visitors got ${Math.round(pagesPerSecond)} pages a second` };
}

export async function* submitting({ urls, crowd, turns }: Trial): AsyncIterable<Figure> {
  const at = (url: string) => async () => load(url, await crowd.submitting(SUBMISSIONS));
  const { ours, bare, compiled } = await inTurns(turns, {
    ours: at(urls.ours),
    bare: at(urls.bare),
    compiled: at(urls.compiled),
  });
  yield compared('submitChoices / a bare insert', ours, bare, 0.5);
  yield compared('submitChoices / a bare insert with jit', ours, compiled);
}

export async function* overload({ urls, crowd }: Trial): AsyncIterable<Figure> {
  const { calm } = await inTurns(1, { calm: async () => load(urls.ours, await crowd.submitting(SUBMISSIONS)) });
  const { connections } = OVERLOAD;
  for (const seconds of OVERLOAD_SECONDS) {
    const { served, refused, failed } = await load(urls.ours, await crowd.submitting(seconds * connections), OVERLOAD);
    yield {
      what: `submitChoices served, at ${connections} connections that each send ${seconds}, one a second / at 64`,
      ratio: served.perSecond / calm.perSecond,
      detail: `served ${inWords(served)}; told to retry ${inWords(refused)}; ${failed} other failures`,
    };
    const detail = `${Math.round(refused.p99)} ms, against ${Math.round(calm.p99)} ms`;
    yield {
      what: 'a refusal there, p99 / a save at 64, p99',
      ratio: refused.p99 / calm.p99,
      target: { atMost: 10 },
      detail,
    };
  }
}
