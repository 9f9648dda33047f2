import { claimAt } from './claims';

const CLAIMS = {
  realm_access: { roles: ['realm'] },
  resource_access: { 'portal.example.org': { roles: ['client'] } },
  'https://example.org/roles': ['url'],
  'https://example.org/staff': { roles: ['inside a url'] },
  'a.b': 'whole',
  a: { b: 'nested' },
  empty: null,
};

it.each([
  ['realm_access.roles', ['realm']],
  ['resource_access.portal.example.org.roles', ['client']],
  ['https://example.org/roles', ['url']],
  ['https://example.org/staff.roles', ['inside a url']],
  ['a.b', 'whole'],
  ['a.b.length', undefined],
  ['realm_access.constructor', undefined],
  ['empty', undefined],
  ['.a', undefined],
])('finds %s', (path, value) => {
  expect(claimAt(CLAIMS, path)).toEqual(value);
});
