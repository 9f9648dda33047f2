import { InputError } from '@avantan/market';
import { recipeIn } from '../recipe/recipe';
import { horizontalShares, verticalShares } from './shares';

const sharesIn = (text: object) => recipeIn(text, { seats: true }).shares;

it('reads percentages by name, and takes the national ones where none are given', () => {
  expect(verticalShares(' BC = 26.5% ,MBC=20')).toEqual({ BC: 26.5, MBC: 20 });
  expect(horizontalShares('none')).toEqual({});
  expect(verticalShares()).toEqual({ SC: 15, ST: 7.5, OBC: 27, EWS: 10 });
  expect(horizontalShares()).toEqual({ PwD: 4, 'PwD/blind': 1, 'PwD/deaf': 1 });
});

it('reads the shares and the rounding together', () => {
  expect(sharesIn({ vertical: 'BC=30', horizontal: 'none' })).toEqual({
    vertical: { BC: 30 },
    horizontal: {},
    rounding: 'carry',
  });
  expect(() => sharesIn({ rounding: 'up' })).toThrow('--rounding cannot be "up". Give carry or down.');
});

it.each([
  ['SC', 'Write "SC" as a name and a percentage, such as ST=7.5.'],
  ['GEN=50', '"GEN" cannot have a share.'],
  ['OBC=20,obc-ncl=7', 'A name is given twice.'],
])('refuses %s', (text, problem) => expect(() => verticalShares(text)).toThrow(new InputError([problem])));
