import { row, Scenario } from '../testing/scenario';
import { Lines } from './lines';

function linesOf(s: Scenario, programme: string, longest = 5) {
  const lines = new Lines(s.counselling, [programme], longest);
  for (const application of s.applications) lines.add(application);
  return lines.all.map(({ row: { category }, reserve, free, waiting }) =>
    [reserve ?? category, `${free} free:`, ...waiting.map(({ applicant }) => applicant)].join(' '),
  );
}

describe('the line for a row', () => {
  const seats = [
    row('P', 'OPEN', 1, { institute: 'Hill' }),
    row('P', 'SC', 1, { institute: 'Hill' }),
    row('Q', 'OPEN', 1, { institute: 'Hill' }),
    row('R', 'OPEN', 1, { institute: 'River' }),
  ];
  const choices = ['P', 'Q', 'R'];
  const people = {
    a: { rank: 1, choices },
    b: { rank: 2, choices },
    c: { rank: 3, choices, category: 'SC' },
    d: { rank: 4, choices },
    e: { rank: 5, choices, category: 'SC' },
    f: { rank: 6, choices: ['R'] },
  };
  const afterRoundOne = () => new Scenario(seats, people).open().finishRound().open();

  it('has, by merit, those who prefer it to their seat, in its own programme too', () => {
    expect(linesOf(afterRoundOne(), 'P')).toEqual(['OPEN 0 free: b c d e', 'SC 0 free: e']);
    expect(linesOf(afterRoundOne(), 'R')).toEqual(['OPEN 0 free: e f']);
    expect(linesOf(afterRoundOne(), 'P', 2)).toEqual(['OPEN 0 free: b c', 'SC 0 free: e']);
  });

  it('follows responses and withdrawals, and its first is the one whom the next round seats', () => {
    const s = afterRoundOne().respond({ b: 'FREEZE', c: 'FREEZE', d: 'SLIDE' });
    s.act('withdraw', 'a');
    expect(linesOf(s, 'P')).toEqual(['OPEN 1 free: c e', 'SC 0 free: e']);
    expect(s.finishRound().seats).toEqual({ b: 'Q/OPEN', c: 'P/OPEN', d: 'R/OPEN', e: 'P/SC' });
  });

  it('gives each reserve a line of its own, and counts a lent seat as taken', () => {
    const s = new Scenario([row('P', 'OPEN', 2, { reserves: { PwD: 1 } }), row('P', 'OBC', 1)], {
      ...Object.fromEntries(['a', 'b', 'c'].map((id, at) => [id, { rank: at + 1, choices: ['P'] }])),
      d: { rank: 4, choices: ['P'], horizontal: ['PwD'] },
      e: { rank: 5, choices: ['P'], horizontal: ['PwD/blind'] },
    });
    s.open('FINAL').finishRound().act('cancelSeat', 'd');
    expect(linesOf(s, 'P')).toEqual(['OPEN 1 free: c d e', 'PwD 1 free: d e', 'OBC 0 free:']);
  });
});
