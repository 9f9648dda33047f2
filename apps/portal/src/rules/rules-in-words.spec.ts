import { language } from '../language/language';
import type { Schedule } from './ladder-in-words';
import { rulesInWords, type Settings } from './rules-in-words';

jest.mock('../language/language', () => ({ language: jest.fn() }));
beforeEach(() => void jest.mocked(language).mockReturnValue('en'));

const ANY_ROW = { category: null, pool: null, meritList: null, programme: null, institute: null };
const USUAL: Settings = { transfer: 'BETWEEN_ROUNDS', counting: 'ONE_TO_ALL' };
const SILENT = {
  title: null,
  counting: null,
  inherited: 'FIRST',
  ladders: null,
  steps: [],
  claims: 'ANY',
  declining: false,
} as const;
const OPEN = { category: 'OPEN' };

const ladder = (from: object, to: object[], timing = {}) => ({
  from: { ...ANY_ROW, ...from },
  to: to.map((heir) => ({ pool: null, category: null, ...heir })),
  fromRound: 1,
  afterVacancy: false,
  ...timing,
});
const read = (ladders: ReturnType<typeof ladder>[], schedule: Schedule = []) =>
  rulesInWords({ ...SILENT, ladders }, USUAL, schedule).ladders;

describe('a ladder', () => {
  it.each([
    [{ category: 'ST' }, [{ category: 'SC' }, OPEN], 'Vacant ST seats go first to SC, then to OPEN, in the same pool.'],
    [
      { pool: 'LI_EP' },
      [{ pool: 'LB_Q' }, { pool: '' }],
      'Vacant seats in pool “LI_EP” go first to pool “LB_Q”, then to the unnamed pool, under the same category.',
    ],
    [
      { pool: 'PwD', category: 'ST' },
      [{ pool: 'all' }, { pool: 'all', ...OPEN }],
      'Vacant ST seats in pool “PwD” go to pool “all”: first to ST, then to OPEN.',
    ],
    [{ category: 'SC' }, [{ pool: 'all', category: 'SC' }], 'Vacant SC seats in any pool go to SC in pool “all”.'],
    [
      { pool: 'LB_Q' },
      [{ pool: 'LB_EP' }, { pool: 'LI_Q' }, { pool: 'AC' }],
      'Vacant seats in pool “LB_Q” go to these pools in turn, under the same category: “LB_EP”, “LI_Q”, “AC”.',
    ],
    [
      { pool: 'PwD' },
      [OPEN, { pool: 'all' }],
      'Vacant seats in pool “PwD” go first to OPEN in the same pool, then to their own category in pool “all”.',
    ],
    [
      { meritList: 'advanced', programme: 'P1', institute: 'Hill' },
      [OPEN],
      'Vacant seats on the Advanced merit list of programme “P1” at “Hill” go to OPEN, in the same pool.',
    ],
    [{ category: 'SC' }, [{ category: 'SC' }, OPEN], 'Vacant SC seats go to OPEN, in the same pool.'],
    [{ category: 'SC' }, [], 'Vacant SC seats stay vacant.'],
  ])('from %j to %j reads: %s', (from, to, sentence) => {
    expect(read([ladder(from, to)])[0]!.what).toBe(sentence);
  });

  it('speaks only of the seats that earlier ones leave it', () => {
    const patterns = [{ pool: 'PwD' }, { pool: 'female' }, { category: 'ST' }, { pool: 'all', category: 'st' }];
    expect(read(patterns.map((from) => ladder(from, [OPEN])))).toEqual([
      { what: 'Vacant seats in pool “PwD” go to OPEN, in the same pool.', when: 'In every round.' },
      { what: 'Vacant seats in pool “female” go to OPEN, in the same pool.', when: 'In every round.' },
      { what: 'Other vacant ST seats go to OPEN, in the same pool.', when: 'In every round.' },
      {
        what: 'Vacant st seats in pool “all” go to OPEN, in the same pool.',
        when: 'Never: an earlier rule covers all these seats.',
      },
    ]);
  });

  it.each([
    [{ fromRound: 3 }, [], 'From Round 3.'],
    [{ fromRound: 2 }, ['MOCK', 'MOCK', 'REGULAR'], 'From Round 2.'],
    [{ fromRound: 2 }, ['MOCK', 'FINAL'], 'From Round 2. The schedule ends before that round.'],
    [{ fromRound: null, afterVacancy: true }, [], 'Only in the final round.'],
    [
      { fromRound: 11, afterVacancy: true },
      [],
      'From Round 11. Before the final round, only where the round before left such a seat vacant or passed it on.',
    ],
  ] as const)('with %j and the rounds %j holds: %s', (timing, kinds, sentence) => {
    const schedule = kinds.map((kind) => ({ kind }));
    expect(read([ladder({ category: 'ST' }, [OPEN], timing)], schedule)[0]!.when).toBe(sentence);
  });

  it('reads in Hindi', () => {
    jest.mocked(language).mockReturnValue('hi');
    expect(read([ladder({ pool: 'PwD', category: 'ST' }, [{ category: 'SC' }, OPEN], { fromRound: null })])).toEqual([
      { what: 'पूल “PwD” की खाली ST सीटें उसी पूल में पहले SC को, फिर OPEN को मिलती हैं।', when: 'सिर्फ़ अंतिम राउंड में।' },
    ]);
  });
});

it('says of each step who confirms it, how often, and what missing it costs', () => {
  const steps = [{ name: 'documents', by: 'INSTITUTE', per: 'INSTITUTE', missed: 'DECLINE' } as const];
  expect(rulesInWords({ ...SILENT, steps }, USUAL, []).steps).toEqual([
    'Documents: confirmed by the institute, and again at each new institute. Whoever misses it loses the seat, and stays in for her higher choices.',
  ]);
});

describe('the settings', () => {
  it('hold where there is no rulebook', () => {
    expect(rulesInWords(null, { transfer: 'WITHIN_ROUND', counting: 'ONE_TO_ONE' }, [])).toEqual({
      ladders: [{ what: 'Vacant OBC seats go to OPEN, in the same pool.', when: 'In every round.' }],
      notes: ['Any other vacant seat stays vacant.', expect.stringMatching(/^A seat stays in its programme/)],
      inherited: expect.stringMatching(/^It joins the seats of the group that gets it/),
      counting: expect.stringMatching(/^She counts toward only one/),
    });
  });

  it('hold where a rulebook is silent', () => {
    expect(rulesInWords({ ...SILENT, inherited: 'LAST' }, USUAL, [])).toMatchObject({
      ladders: [{ when: expect.stringMatching(/^Before the final round, only where/) }],
      inherited: expect.stringMatching(/only after she has missed every ordinary seat/),
      counting: expect.stringMatching(/^She counts toward all/),
    });
  });

  it('give way to a rulebook, even one with an empty list of ladders', () => {
    expect(rulesInWords({ ...SILENT, ladders: [], counting: 'ONE_TO_ONE' }, USUAL, [])).toEqual({
      ladders: [],
      notes: ['No seat is passed on: a vacant seat stays vacant.'],
      inherited: null,
      counting: expect.stringMatching(/^She counts toward only one/),
    });
  });

  it('are only pointed to while they are not known', () => {
    expect(rulesInWords(SILENT, null, [])).toMatchObject({
      ladders: [],
      notes: ['The setting “Vacant OBC seats” decides. No other seat is passed on.'],
      counting: 'The setting of this name decides.',
    });
  });
});
