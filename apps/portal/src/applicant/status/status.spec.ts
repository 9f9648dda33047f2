import { language } from '../../language/language';
import { statusOf } from './status';

jest.mock('../../language/language', () => ({ language: jest.fn() }));
jest.mock('../../language/format', () => ({ ...jest.requireActual('../../language/format'), dateTime: String }));
beforeEach(() => void jest.mocked(language).mockReturnValue('en'));

const SEAT = { programme: 'H1', pool: '', category: 'SC' };
const HOLDS = { stage: 'SEATED', seat: SEAT };
const OPEN = ['RESPOND', 'CHOOSE'].map((act) => ({ act, allowed: true }));
const NOT_SCHEDULED = { round: null, opensAt: null, may: [] };
const LEFT = 'You are in no further round. Only the admissions authority can bring you back.';
const STAYS_IN = 'You stay in with your 2 saved choices, and a later round may give you a seat.';
const MAY_MOVE = 'A later round can move you to a higher choice, as your response allows.';
const OUT = 'Missing this also puts you out of all later rounds.';

/** Unless the case says otherwise, she has two choices, and the second round is open. */
function told(situation: object, agenda: object = {}, { nextKind = 'REGULAR', ...rest }: any = {}) {
  const standing = {
    situation: { outlook: 'OPEN', ...situation },
    agenda: { round: 2, opensAt: 'Monday', responses: ['FLOAT', 'FREEZE'], may: OPEN, must: [], ...agenda },
    steps: [],
    choices: [{}, {}],
    ...rest,
  };
  const { tone, title, why, tasks, lines } = statusOf(standing, { nextKind, nameOf: (n) => `<round ${n}>` });
  return [tone, title, ...(why ? [why] : []), ...tasks.map(({ call, detail }) => `${call} | ${detail}`), ...lines];
}

const lost = (loss: object) => ({ seat: SEAT, at: 'Sunday', by: 'operator', steps: [], ...loss });
const duty = (act: string, otherwise: string, more = {}) => ({ act, otherwise, by: 'Friday', ...more });

describe('after a loss', () => {
  it.each([
    [{ reason: 'CLAIM_REJECTED', claim: 'SC' }, 'It rested on your SC claim, which the authority rejected'],
    [{ reason: 'CLAIM_REJECTED' }, 'It rested on a claim that the authority took out of your application'],
    [{ reason: 'CANCELLED' }, 'The authority cancelled it'],
    [{ reason: 'DECLINED', by: 'applicant' }, 'You declined it'],
    [{ reason: 'DECLINED' }, 'The authority declined it on your behalf'],
    [
      { reason: 'STEP_MISSED', steps: ['medical'] },
      'It was taken back, because “Medical check” had not been confirmed in time',
    ],
    [{ reason: 'ANNULLED' }, 'It went when the authority annulled a round’s result'],
  ])('says that the seat is gone, and that she is still in: %j', (loss, why) => {
    expect(told({ stage: 'SEAT_LOST', loss: lost(loss) })).toEqual([
      'bad',
      'You no longer hold this seat',
      `${why} (Sunday).`,
      STAYS_IN,
    ]);
  });

  it.each([
    [{ reason: 'WITHDRAWN', by: 'applicant' }, 'You withdrew from the counselling'],
    [{ reason: 'WITHDRAWN' }, 'The authority withdrew your application'],
    [{ reason: 'NO_RESPONSE' }, 'It was forfeited, because your response did not come by the deadline'],
  ])('says that the seat is gone, and that she has left: %j', (loss, why) => {
    const situation = { stage: 'LEFT', outlook: 'SETTLED', awaitsResult: true, mockRound: 1, loss: lost(loss) };
    expect(told(situation)).toEqual(['bad', 'You no longer hold this seat', `${why} (Sunday).`, LEFT]);
  });

  it('speaks of no seat to someone who withdrew with none', () => {
    expect(told({ stage: 'LEFT', loss: lost({ reason: 'WITHDRAWN', by: 'applicant', seat: null }) })).toEqual([
      'bad',
      'You are no longer in this counselling',
      'You withdrew from the counselling (Sunday).',
      LEFT,
    ]);
  });

  it('tells someone who was brought back that her seat was not', () => {
    expect(told({ stage: 'SEAT_LOST', loss: lost({ reason: 'NO_RESPONSE' }) }).slice(3)).toEqual([
      'The authority has since brought you back, without that seat.',
      STAYS_IN,
    ]);
  });

  it('promises no later seat with an empty list, or with no round to come', () => {
    const situation = { stage: 'SEAT_LOST', loss: lost({ reason: 'DECLINED' }) };
    expect(told(situation, {}, { choices: [] }).slice(3)).toEqual([
      'Your list has no choices, so as it stands no round can give you a seat.',
    ]);
    expect(told({ ...situation, outlook: 'SETTLED' }, NOT_SCHEDULED).slice(3)).toEqual([
      'No further round is scheduled. If the authority holds a spot round, it will show here.',
    ]);
  });
});

describe('for a holder', () => {
  const AT_RISK = { ...HOLDS, isAtRisk: true };

  it('is green only when nothing is due or with an officer', () => {
    expect(told(HOLDS, {}, { steps: [{ state: 'CONFIRMED' }] })).toEqual(['good', 'You hold a seat', MAY_MOVE]);
    expect(told(HOLDS, {}, { steps: [{ state: 'ANSWERED' }] })).toEqual([
      'info',
      'You hold a seat',
      'Your answer to a query is with the officer, who may ask again.',
      MAY_MOVE,
    ]);
  });

  it('gives each deadline with its own cost', () => {
    const must = [
      duty('RESPOND', 'FORFEIT'),
      duty('COMPLETE_STEP', 'FORFEIT', { step: 'fee' }),
      duty('ANSWER_QUERY', 'DECLINE', { step: 'documents' }),
      duty('COMPLETE_STEP', 'FORFEIT', { step: 'medical' }),
    ];
    expect(told(AT_RISK, { must })).toEqual([
      'warning',
      'You hold a seat, and must act to keep it',
      `Respond by Friday, or you lose your seat. | ${OUT}`,
      `Have “Fee” and “Medical check” confirmed by Friday, or you lose your seat. | ${OUT}`,
      'Answer the query on “Documents” by Friday, or you lose your seat. | Missing this also costs you every choice below the seat. You would stay in for those above it.',
      MAY_MOVE,
    ]);
  });

  it('promises no higher choice to one who holds her first', () => {
    const must = [duty('ANSWER_QUERY', 'DECLINE', { step: 'documents' })];
    const [, , task] = told(HOLDS, { must }, { choices: [{ programme: 'H1' }, { programme: 'H2' }] });
    expect(task).toMatch(/\| Missing this also empties your list, since no choice is above this seat\.$/);
  });

  it.each([
    ['FLOAT', 'If you do not, you float: you keep this seat, unless you get a higher choice.'],
    ['FREEZE', 'If you do not, you freeze: you stay in this programme.'],
  ])('threatens no loss where silence means %s', (otherwise, detail) => {
    expect(told(HOLDS, { must: [duty('RESPOND', otherwise)] })).toEqual([
      'info',
      'You hold a seat',
      `Respond by Friday. | ${detail}`,
      MAY_MOVE,
    ]);
  });

  it('warns before the next round opens, and before it is scheduled', () => {
    expect(told(AT_RISK, { may: [], must: [duty('RESPOND', 'FORFEIT')] })[2]).toBe(
      `Respond by Friday, or you lose your seat. | ${OUT} The round opens Monday.`,
    );
    const must = [
      duty('RESPOND', 'FORFEIT', { by: null }),
      duty('COMPLETE_STEP', 'FORFEIT', { by: null, step: 'fee' }),
    ];
    expect(told(AT_RISK, { ...NOT_SCHEDULED, must }).slice(2, 4)).toEqual([
      `Respond in the next round, or you lose your seat. | ${OUT} The next round has no dates yet, so look at the portal every day.`,
      `Have “Fee” confirmed as soon as you can, or you lose your seat. | ${OUT} The deadline is the close of the next round.`,
    ]);
  });

  it('calls a seat final after the last round, and still warns of a step', () => {
    const must = [duty('COMPLETE_STEP', 'FORFEIT', { by: null, step: 'fee' })];
    expect(told({ ...AT_RISK, outlook: 'SETTLED' }, { ...NOT_SCHEDULED, must }).slice(2)).toEqual([
      'Have “Fee” confirmed as soon as you can, or you lose your seat. | Until then, the authority can take the seat back at any time.',
      'This allotment is final.',
    ]);
  });

  it('tells a freeze by rule from one of her own', () => {
    const frozen = { ...HOLDS, outlook: 'PROGRAMME_SETTLED' };
    expect(told(frozen, { responses: [] }).slice(2)).toEqual([
      'You got one of your top choices, so the rules keep you in this programme. No response is needed.',
    ]);
    expect(told(frozen).slice(2)).toEqual([
      'As things stand, later rounds keep you in this programme. Only the quota or category of your seat can change.',
    ]);
  });

  it('promises nothing from a cut-off to its result', () => {
    expect(told({ ...HOLDS, awaitsResult: true })).toEqual([
      'info',
      'The result is awaited',
      '<round 2> has closed. Nothing can be changed until its result is out.',
      'The seat shown is the one you had when it closed. The result will say whether you still have it.',
    ]);
  });

  it('says that she sits out a spot round', () => {
    const sitsOut = { reason: 'HOLDER' };
    expect(told({ ...HOLDS, outlook: 'SETTLED' }, { sitsOut }, { nextKind: 'SPOT' }).slice(2)).toEqual([
      '<round 2> is only for those with no seat, so you sit it out.',
      'It asks for no response from you.',
    ]);
  });

  it('presses no list on her in a spot round that she can join', () => {
    expect(told(HOLDS, { must: [duty('CHOOSE', 'NO_BETTER_SEAT')] }, { nextKind: 'SPOT' })[2]).toBe(
      'Only if you want another seat, save your choices by Friday. | If you do not, you are considered for no other seat. This round uses only a list that is saved for it.',
    );
  });

  it('gives the deadline and its cost in Hindi', () => {
    jest.mocked(language).mockReturnValue('hi');
    expect(told(AT_RISK, { must: [duty('COMPLETE_STEP', 'FORFEIT', { step: 'fee' })] })[2]).toBe(
      'Friday तक “शुल्क” की पुष्टि कराएँ, वरना आपकी सीट चली जाएगी। | चूकने पर आप आगे के सभी राउंड से भी बाहर हो जाएँगे।',
    );
  });
});

describe('with no seat', () => {
  const must = [duty('CHOOSE', 'NO_SEAT')];

  it('calls a mock a mock, before and after it', () => {
    expect(told({ stage: 'AWAITING' }, { must }, { choices: [], nextKind: 'MOCK' })).toEqual([
      'warning',
      'Your result is still to come',
      'Save your choices by Friday. | If you do not, the mock round has nothing to show you.',
      '<round 2> is only practice: it gives nobody a seat, and locks nothing.',
    ]);
    expect(told({ stage: 'AWAITING', mockRound: 1 })).toEqual([
      'info',
      'Your result is still to come',
      'You take part with your 2 saved choices.',
      '<round 1> was only practice. It gave nobody a seat, and the real result can differ.',
    ]);
  });

  it('says whether another chance is to come', () => {
    expect(told({ stage: 'UNSEATED' })).toEqual(['info', 'You have no seat so far', STAYS_IN]);
    expect(told({ stage: 'UNSEATED', outlook: 'SETTLED' }, NOT_SCHEDULED)).toEqual([
      'info',
      'You did not get a seat',
      'No further round is scheduled. If the authority holds a spot round, it will show here.',
    ]);
  });

  it('asks for a new list in a spot round that takes no old one', () => {
    expect(told({ stage: 'UNSEATED' }, { must }, { nextKind: 'SPOT' })).toEqual([
      'warning',
      'You have no seat so far',
      'Save your choices by Friday. | If you do not, the round gives you no seat. This round uses only a list that is saved for it.',
      '<round 2> fills the seats that are still vacant. A seat from it is a real allotment.',
    ]);
  });

  it.each([
    ['RANK', '<round 2> is for other ranks than yours, so you sit it out.'],
    ['TAGS', '<round 2> is for a group that the roll does not put you in, so you sit it out.'],
  ])('says that she sits a round out by %s', (reason, line) => {
    expect(told({ stage: 'UNSEATED', outlook: 'SITS_OUT' }, { sitsOut: { reason } }).slice(2)).toEqual([
      line,
      'It gives you no seat.',
    ]);
  });
});
