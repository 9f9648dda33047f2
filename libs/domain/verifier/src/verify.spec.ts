import { type ApplicantDescription, createMarket, type MarketDescription } from '@avantan/market';
import type { Rule } from './finding';
import type { SeatGiven } from './seating';
import { verify } from './verify';

const row = (category: string, seats: number, more = {}) => ({ programme: 'P1', category, seats, ...more });
const seat = (category = 'OPEN', programme = 'P1') => ({ programme, pool: '', category });
const given = (applicant: string, category?: string, programme?: string) => ({
  applicant,
  ...seat(category, programme),
});
const findings = (market: MarketDescription, ...result: SeatGiven[]) => verify(createMarket(market), result);
const found = (rule: Rule, applicant: string | null, holder: string | null, message: string, where = seat()) => ({
  rule,
  applicant,
  seat: where,
  holder,
  message,
});

const A: ApplicantDescription = { id: 'A', rank: 1, choices: ['P1'] };
const B: ApplicantDescription = { id: 'B', rank: 2, choices: ['P1'] };
const ONE_SEAT = [row('OPEN', 1)];
const WITH_OBC = [row('OPEN', 1), row('OBC', 1)];

describe('verify', () => {
  it('finds a seat given to someone who is not on the roll', () => {
    const market: MarketDescription = { seats: ONE_SEAT, applicants: [A] };
    expect(findings(market, given('Z'))).toEqual([
      found(
        'roll',
        'A',
        'Z',
        '"A" has a claim to a seat under OPEN in programme "P1", which "Z" has: "Z" is not on the roll.',
      ),
    ]);
  });

  it('finds a second seat', () => {
    const market: MarketDescription = { seats: [row('OPEN', 2)], applicants: [A] };
    expect(findings(market, given('A'), given('A'))).toEqual([
      found('one-seat', null, 'A', '"A" has a seat under OPEN in programme "P1", but "A" already has a seat.'),
    ]);
  });

  it('finds a seat too many', () => {
    const market: MarketDescription = { seats: ONE_SEAT, applicants: [A, B] };
    expect(findings(market, given('A'), given('B'))).toEqual([
      found(
        'seats',
        null,
        'B',
        '"B" has a seat under OPEN in programme "P1", but more seats were given there than exist.',
      ),
    ]);
  });

  it('finds a seat in a pool that she is not eligible for', () => {
    const market: MarketDescription = { seats: [row('OPEN', 1, { requires: 'female' })], applicants: [A] };
    expect(findings(market, given('A'))).toEqual([
      found(
        'eligibility',
        null,
        'A',
        '"A" has a seat under OPEN in programme "P1", but "A" is not eligible for the pool.',
      ),
    ]);
  });

  it('finds a seat under a category that she has not disclosed', () => {
    const market: MarketDescription = { seats: [row('SC', 1)], applicants: [A] };
    expect(findings(market, given('A', 'SC'))).toEqual([
      found(
        'disclosure',
        null,
        'A',
        '"A" has a seat under SC in programme "P1", but "A" has not disclosed that category.',
        seat('SC'),
      ),
    ]);
  });

  it('finds a seat that she did not ask for', () => {
    const market: MarketDescription = { seats: ONE_SEAT, applicants: [{ ...A, choices: [] }] };
    expect(findings(market, given('A'))).toEqual([
      found(
        'choice',
        'A',
        'A',
        '"A" has a seat under OPEN in programme "P1", but the list of "A" for this round does not have it.',
      ),
    ]);
  });

  it('finds a holder who lost her seat to a better rank', () => {
    const market: MarketDescription = { seats: ONE_SEAT, applicants: [A, B], holders: [given('B')] };
    expect(findings(market, given('A'))).toEqual([
      found(
        'guarantee',
        'B',
        'A',
        '"B" has a claim to a seat under OPEN in programme "P1", which "A" has: "B" held it, and a holder cannot end up worse off.',
      ),
    ]);
  });

  it('finds a reserve that was passed over', () => {
    const market: MarketDescription = {
      seats: [row('OPEN', 1, { reserves: { PwD: 1 } })],
      applicants: [A, { ...B, horizontal: ['PwD'] }],
    };
    expect(findings(market, given('A'))).toEqual([
      found(
        'reserve',
        'B',
        'A',
        '"B" has a claim to a seat under OPEN in programme "P1", which "A" has: "B" would meet a reserve that is not met.',
      ),
    ]);
  });

  it('finds a seat lent by a pool that does not lend', () => {
    const market: MarketDescription = { seats: WITH_OBC, applicants: [A, B], lending: 'none' };
    expect(findings(market, given('A'), given('B'))).toEqual([
      found(
        'lending',
        null,
        'B',
        '"B" has a seat under OPEN in programme "P1", but OBC seats go to OPEN if, and only if, the pool lends and no OBC applicant wants them.',
      ),
    ]);
  });

  it('finds a seat that should have been lent', () => {
    const market: MarketDescription = { seats: WITH_OBC, applicants: [A, B] };
    expect(findings(market, given('A'))).toEqual([
      found(
        'lending',
        'B',
        null,
        '"B" has a claim to a seat under OPEN in programme "P1", which is vacant: OBC seats go to OPEN if, and only if, the pool lends and no OBC applicant wants them.',
      ),
    ]);
  });

  it('finds a lent seat that an OBC applicant wants', () => {
    const market: MarketDescription = {
      seats: WITH_OBC,
      applicants: [A, B, { ...B, id: 'C', rank: 3, category: 'OBC' }],
    };
    expect(findings(market, given('A'), given('B'))).toEqual([
      found(
        'lending',
        'C',
        'B',
        '"C" has a claim to a seat under OBC in programme "P1", which "B" has: OBC seats go to OPEN if, and only if, the pool lends and no OBC applicant wants them.',
        seat('OBC'),
      ),
    ]);
  });

  it('finds an OPEN winner counted against her own category', () => {
    const market: MarketDescription = {
      seats: [row('OPEN', 1), row('SC', 1)],
      applicants: [{ ...A, category: 'SC' }, B],
    };
    expect(findings(market, given('A', 'SC'), given('B'))).toEqual([
      found(
        'over-and-above',
        'A',
        'B',
        '"A" has a claim to a seat under OPEN in programme "P1", which "B" has: "A" qualifies under OPEN, so must not use up a seat of her own category.',
      ),
    ]);
  });

  it('finds a vacant seat that someone wants', () => {
    const market: MarketDescription = { seats: ONE_SEAT, applicants: [A] };
    expect(findings(market)).toEqual([
      found(
        'no-waste',
        'A',
        null,
        '"A" has a claim to a seat under OPEN in programme "P1", which is vacant: a seat cannot stay vacant while someone who can have it prefers it.',
      ),
    ]);
  });

  it('finds a better rank that was passed over', () => {
    const market: MarketDescription = { seats: ONE_SEAT, applicants: [A, B] };
    expect(findings(market, given('B'))).toEqual([
      found(
        'justified-envy',
        'A',
        'B',
        '"A" has a claim to a seat under OPEN in programme "P1", which "B" has: "A" ranks higher, and has every reserved type that "B" has.',
      ),
    ]);
  });

  it('finds a seat given for a reserve that was already met', () => {
    const market: MarketDescription = {
      seats: [row('OPEN', 2, { reserves: { PwD: 1 } })],
      applicants: [{ ...A, horizontal: ['PwD'] }, B, { ...B, id: 'C', rank: 3, horizontal: ['PwD'] }],
    };
    expect(findings(market, given('A'), given('C'))).toEqual([
      found(
        'blocking-contract',
        'B',
        'C',
        '"B" has a claim to a seat under OPEN in programme "P1", which "C" has: "B" ranks higher, and as many reserves are met without "C".',
      ),
    ]);
  });

  it('finds a stable result that both would trade away', () => {
    const market: MarketDescription = {
      seats: [row('OPEN', 1, { meritList: 'arts' }), row('OPEN', 1, { programme: 'P2', meritList: 'law' })],
      applicants: [
        { id: 'A', ranks: { arts: 2, law: 1 }, choices: ['P1', 'P2'] },
        { id: 'B', ranks: { arts: 1, law: 2 }, choices: ['P2', 'P1'] },
      ],
    };
    expect(findings(market, given('A', 'OPEN', 'P2'), given('B'))).toEqual([
      found(
        'applicant-optimal',
        'A',
        'B',
        '"A" has a claim to a seat under OPEN in programme "P1", which "B" has: the result is stable, but another stable one is better for "A" and worse for nobody.',
      ),
      found(
        'applicant-optimal',
        'B',
        'A',
        '"B" has a claim to a seat under OPEN in programme "P2", which "A" has: the result is stable, but another stable one is better for "B" and worse for nobody.',
        seat('OPEN', 'P2'),
      ),
    ]);
  });

  it('finds a lent seat that is not marked', () => {
    const market: MarketDescription = { seats: WITH_OBC, applicants: [A, B] };
    expect(findings(market, given('A'), { ...given('B'), dereserved: false })).toEqual([
      found('dereserved', 'B', 'B', '"B" has a seat under OPEN in programme "P1", but its dereserved mark is wrong.'),
    ]);
  });

  it('names the OBC applicant who took back the lent seat of a holder', () => {
    const market = { seats: [row('OBC', 1)], applicants: [{ ...A, category: 'OBC' }, B], holders: [given('B')] };
    expect(findings(market, given('A', 'OBC'))).toEqual([
      found(
        'guarantee',
        'B',
        'A',
        '"B" has a claim to a seat under OPEN in programme "P1", which "A" has: "B" held it, and a holder cannot end up worse off.',
      ),
    ]);
  });

  it('tells a vacant OBC seat from a lent one, when both are claimed', () => {
    const claimants = ['C', 'D'].map((id, at) => ({ ...B, id, rank: at + 3, category: 'OBC' }));
    const market = { seats: [row('OBC', 2)], applicants: [A, ...claimants] };
    expect(findings(market, given('A')).map(({ rule, applicant, holder }) => [rule, applicant, holder])).toEqual([
      ['no-waste', 'C', null],
      ['lending', 'D', 'A'],
    ]);
  });

  it('names who must give a lent seat back, and not a holder behind her', () => {
    const applicants = [A, B, { ...B, id: 'C', rank: 3, category: 'OBC' }];
    const market = { seats: WITH_OBC, applicants, holders: [given('B')] };
    expect(
      findings(market, given('A'), given('B')).map(({ rule, applicant, holder }) => [rule, applicant, holder]),
    ).toEqual([['lending', 'C', 'A']]);
  });
});
