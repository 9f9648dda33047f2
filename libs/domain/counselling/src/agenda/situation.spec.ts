import { row, Scenario } from '../testing/scenario';
import { situationOf } from './situation';

const SEATS = [row('P', 'OPEN', 1), row('Q', 'SC', 1)];
const choices = ['P', 'Q'];
const PEOPLE = { a: { rank: 1, choices }, b: { rank: 2, choices, category: 'SC' }, c: { rank: 3, choices } };
const before = (rulebook = '') => new Scenario(SEATS, PEOPLE, { rulebook });
const afterRoundOne = (rulebook = '') => before(rulebook).open().finishRound();

const situation = (s: Scenario, id: string) => situationOf(s.of(id), s.eventsOf(id), s.counselling);
function told(s: Scenario, id: string) {
  const { stage, outlook, loss, isAtRisk, awaitsResult } = situation(s, id);
  const flags = [isAtRisk && 'at-risk', awaitsResult && 'awaits'];
  return [stage, outlook, loss?.reason, loss?.seat?.programme, ...flags].filter(Boolean).join(' ');
}
const everyone = (s: Scenario) => ['a', 'b', 'c'].map((id) => told(s, id));

describe('her situation', () => {
  it('has no seat from a mock round', () => {
    const s = before().open('MOCK').finishRound();
    expect([told(s, 'a'), situation(s, 'a').mockRound]).toEqual(['AWAITING OPEN', 1]);
    expect(situation(s.open().finishRound(), 'a').mockRound).toBeUndefined();
  });

  it('is at risk until she responds, and settled at her first choice or once she freezes', () => {
    const s = afterRoundOne().open();
    expect(everyone(s)).toEqual(['SEATED PROGRAMME_SETTLED at-risk', 'SEATED OPEN at-risk', 'UNSEATED OPEN']);
    expect(told(s.respond({ b: 'FLOAT' }), 'b')).toBe('SEATED OPEN');
    expect(told(s.respond({ b: 'FREEZE' }), 'b')).toBe('SEATED PROGRAMME_SETTLED');
  });

  it('tells of a forfeit only once it is published', () => {
    const s = afterRoundOne().open().close().allocate();
    expect(told(s, 'b')).toBe('SEATED OPEN awaits');
    expect(told(s.publish(), 'b')).toBe('LEFT SETTLED NO_RESPONSE Q');
  });

  it('gives the claim and the reason of a rejection, until the seat comes back', () => {
    const s = afterRoundOne();
    s.act('rejectClaim', 'b', { category: 'SC', reason: 'No certificate.' });
    expect(situation(s, 'b')).toMatchObject({
      stage: 'SEAT_LOST',
      loss: { reason: 'CLAIM_REJECTED', claim: 'SC', note: 'No certificate.', seat: { programme: 'Q' } },
    });
    s.act('restoreClaim', 'b', { category: 'SC' });
    expect(told(s, 'b')).toBe('SEATED OPEN at-risk');
  });

  it('goes back to a cancellation when the withdrawal after it is undone', () => {
    const s = afterRoundOne().open();
    s.act('cancelSeat', 'a');
    s.act('withdraw', 'a');
    expect(told(s, 'a')).toBe('LEFT SETTLED WITHDRAWN');
    s.act('reinstate', 'a');
    expect(told(s, 'a')).toBe('SEAT_LOST OPEN CANCELLED P');
  });

  it('names the steps that she missed', () => {
    const s = afterRoundOne('steps: [{ name: fee, by: service, per: applicant }]');
    s.release();
    expect(situation(s, 'a')).toMatchObject({ stage: 'LEFT', loss: { reason: 'STEP_MISSED', steps: ['fee'] } });
  });

  it('blames an annulment, also for a seat that she had declined', () => {
    const s = afterRoundOne().open();
    s.act('declineSeat', 'b');
    expect(told(s, 'b')).toBe('SEAT_LOST OPEN DECLINED Q');
    s.annul(1);
    expect(everyone(s)).toEqual(['SEAT_LOST OPEN ANNULLED P', 'SEAT_LOST OPEN ANNULLED Q', 'AWAITING OPEN']);
  });

  it('is settled after the final round, and stays so for holders in a spot round', () => {
    const s = before().open('FINAL').finishRound();
    expect(everyone(s)).toEqual(['SEATED SETTLED', 'SEATED SETTLED', 'UNSEATED SETTLED']);
    expect(everyone(s.open('SPOT'))).toEqual(['SEATED SETTLED', 'SEATED SETTLED', 'UNSEATED OPEN']);
  });

  it('does not say that a round passed over someone who was enrolled after it', () => {
    const s = afterRoundOne();
    s.import(undefined, { late: { rank: 4 } });
    expect(told(s, 'late')).toBe('AWAITING OPEN');
  });
});
