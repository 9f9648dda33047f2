import { titleAndCode } from './programme-code';

it.each(['101-01', '1211-CS', 'CS-10001', '0600624510', 'civil'])('shows an authority’s own code, %s', (id) => {
  expect(titleAndCode({ id, title: 'Civil' })).toBe(`Civil (${id})`);
});

it.each(['IIT-BOMBAY-CE-f51bc', 'IIT-BOMBAY-CE-43252', 'CE-1a2b3', '1211-CE-1a2b3'])(
  'leaves out the made-up id %s',
  (id) => {
    expect(titleAndCode({ id, title: 'Civil' })).toBe('Civil');
  },
);

it('names a programme that has no title by its id', () => {
  expect(titleAndCode({ id: 'CE-1a2b3', title: null })).toBe('CE-1a2b3');
});
