import { loggable } from './logger';

it.each([
  [
    { name: 'error', code: '22P02', message: 'invalid input syntax for type integer: "PwD"' },
    'invalid input syntax for type integer: "…"',
  ],
  [
    { name: 'SyntaxError', message: `Unexpected token 'P', "{"a":PwD" is not valid JSON` },
    'Unexpected token "…" is not valid JSON',
  ],
  [
    { name: 'error', code: '23505', message: 'violates "events_pkey"', detail: 'PwD', stack: 'at …' },
    'violates "events_pkey"',
  ],
])('logs %j without its data or its stack', (error, message) => {
  expect(loggable(error)).toEqual({ type: error.name, code: 'code' in error ? error.code : undefined, message });
});
