import { openingComments } from './opening-comments';

it('joins wrapped lines and broken addresses, and stops at the first rule', () => {
  const text = [
    '# Made',
    '# up.',
    '#',
    '# Sources:',
    '# - At a.example/',
    '#   b.html',
    '# Check it.',
    '# Lacks: fees.',
    'title: x',
    '# No',
  ];
  expect(openingComments(text.join('\r\n'))).toEqual([
    'Made up.',
    'Sources:',
    '- At a.example/b.html',
    'Check it.',
    'Lacks: fees.',
  ]);
});
