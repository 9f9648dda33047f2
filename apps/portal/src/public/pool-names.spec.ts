import { meritListName, tagName, typeName } from '../language/names';
import { poolNames } from './pool-names';

let mockLanguage = 'en';
jest.mock('../language/language', () => ({ language: () => mockLanguage }));
afterEach(() => (mockLanguage = 'en'));

const row = (pool: string, requires = '', terms = {}) => ({ pool, requires, onlyFor: '', meritList: '', ...terms });

const BY_STATE = [
  row('HS-female', 'state:DELHI|state:GOA;female'),
  row('HS', 'state:DELHI|state:GOA'),
  row('OS-female', '!state:DELHI;!state:GOA;!state:JAMMU & KASHMIR;female'),
];

it('names a row by what it requires', () => {
  expect(poolNames(BY_STATE)).toEqual([
    'Women from Delhi or Goa',
    'From Delhi or Goa, any gender',
    'Women from outside Delhi, Goa and Jammu & Kashmir',
  ]);
});

it('names it in Hindi, states included', () => {
  mockLanguage = 'hi';
  expect(poolNames(BY_STATE)).toEqual([
    'दिल्ली या गोवा से महिलाएँ',
    'दिल्ली या गोवा से, कोई भी जेंडर',
    'दिल्ली, गोवा और जम्मू और कश्मीर के बाहर से महिलाएँ',
  ]);
});

it('says nothing of an only pool that has no condition', () => {
  expect(poolNames([row('all')])).toEqual(['']);
});

it("keeps an authority's own words, and the sense of `|` and `!`", () => {
  expect(poolNames([row('a', 'hill|state:GOA;!relaxed'), row('b', '', { onlyFor: 'PwD/blind' }), row('c')])).toEqual([
    '(hill or from Goa), not relaxed',
    'Persons with disability (blind)',
    'No further condition',
  ]);
});

it('tells apart pools that would read alike', () => {
  const pools = [row('a', 'female'), row('b', 'Women'), row('c', 'female', { meritList: 'advanced' })];
  expect(poolNames(pools)).toEqual([
    'Women, Main merit list, “a”',
    'Women, Main merit list, “b”',
    'Women, Advanced merit list',
  ]);
  expect(poolNames([row(''), row('management')])).toEqual(['No further condition', '“management”']);
});

it('names tags, types and merit lists', () => {
  expect(['state:WEST BENGAL', 'female', 'board:CBSE'].map(tagName)).toEqual([
    'From West Bengal',
    'Woman',
    'Board: CBSE',
  ]);
  expect([typeName('PwD'), meritListName('')]).toEqual(['Persons with disability', 'Main merit list']);
});
