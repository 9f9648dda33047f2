import { commonPoolNames } from './common-pool-names';

jest.mock('../language/language', () => ({ language: () => 'en' }));

it('names a pool by what it has in common across programmes', () => {
  const rows = [
    ['HS-female', 'state:GOA;female'],
    ['HS-female', 'state:DELHI|state:CHANDIGARH;female'],
    ['OS', '!state:GOA'],
    ['OS', '!state:DELHI;!state:CHANDIGARH'],
    ['LA', 'state:LADAKH'],
    ['special', 'hill'],
    ['special', 'river'],
  ].map(([pool, requires]) => ({ pool: pool!, requires: requires!, onlyFor: '', meritList: '' }));
  expect(['HS-female', 'OS', 'LA', 'special', 'gone'].map(commonPoolNames(rows))).toEqual([
    'Women from the home state',
    'From outside the home state, any gender',
    'From Ladakh, any gender',
    'special',
    'gone',
  ]);
});
