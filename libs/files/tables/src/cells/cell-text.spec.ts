import { wholeNumberIn } from './cell-text';

describe('a whole number', () => {
  it.each([
    ['1,23,456', 123_456],
    ['1,234,567', 1_234_567],
    ['1 234', 1234],
    ['1\u00a0234', 1234],
    ['1,234.00', 1234],
    ['12.0', 12],
    ['12,0', 12],
    ['1.2E+01', 12],
    ['१२९', 129],
    ['௧௨௯', 129],
    ['１２９', 129],
  ])('is read in %s', (text, value) => expect(wholeNumberIn(text)).toBe(value));

  it.each([
    '',
    '12.000',
    '1.234',
    '12,5',
    '1,2345',
    '1 23',
    '0,123',
    '1,234 567',
    '1.2E+03',
    '1.25E+01',
    '-1',
    '1e',
    '0x10',
  ])('is not guessed from %j', (text) => expect(wholeNumberIn(text)).toBeNaN());
});
