import { expiryOf } from './expiry';

const HOUR = 3600;
const tokenOf = (claims: object) => `h.${Buffer.from(JSON.stringify(claims)).toString('base64url')}.s`;

describe("a token's expiry", () => {
  it.each([
    [365 * 24, 8 * 24, false],
    [365 * 24, 6 * 24, true],
    [12, 11, false],
    [12, 2, true],
  ])('of %d hours, with %d left, is near: %s', (life, left, isNear) => {
    const token = tokenOf({ iat: 0, exp: life * HOUR });
    expect(expiryOf(token, (life - left) * HOUR * 1000)).toEqual({
      at: new Date(life * HOUR * 1000).toISOString(),
      isNear,
    });
  });

  it.each([{}, { exp: 'soon' }, { exp: 1e99 }])('is unknown for %j', (claims) => {
    expect(expiryOf(tokenOf(claims), 0)).toBeUndefined();
  });
});
