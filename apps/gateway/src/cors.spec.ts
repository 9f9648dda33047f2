import { corsOptions } from './cors';

const given = (origins: string) => () => {
  jest.replaceProperty(process, 'env', { AVANTAN_CORS_ORIGINS: origins });
  return corsOptions();
};
afterEach(() => jest.restoreAllMocks());

it('is off with no origin, and spells each as a browser does', () => {
  expect(given(' ')()).toBeUndefined();
  expect(given('HTTPS://A.example:443/, http://[::1]:5173,')()?.origin).toEqual([
    'https://a.example',
    'http://[::1]:5173',
  ]);
});

it.each([
  '*',
  'null',
  'a.example',
  'localhost:5173',
  'https://*.example',
  'https://a.example/portal',
  'ftp://a.example',
])('refuses %s', (text) => {
  expect(given(`https://b.example,${text}`)).toThrow(`AVANTAN_CORS_ORIGINS has "${text}", which is not an origin.`);
});
