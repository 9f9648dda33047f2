import { readSettings } from './settings';

const MAIL = {
  SMTP_URL: 'smtps://user:hunter2@mail.example.org',
  AVANTAN_MAIL_FROM: '"Hill, Board" <admissions@example.org>',
  AVANTAN_PUBLIC_URL: 'https://admissions.example.org',
};
const SMS = { AVANTAN_SMS_URL: 'https://sms.example.org/send', AVANTAN_SMS_SECRET: `whsec_${'A'.repeat(43)}=` };

it('reads both channels, and then no demo', () => {
  expect(readSettings({ ...MAIL, ...SMS, AVANTAN_DEMO_MAIL: 'folder' })).toMatchObject({
    smtp: { from: { name: 'Hill, Board', address: 'admissions@example.org' } },
    webhook: { secret: SMS.AVANTAN_SMS_SECRET },
    demo: undefined,
    listQuietSeconds: 300,
  });
});

it.each([
  [{ SMTP_URL: '' }, 'Set SMTP_URL for email, AVANTAN_SMS_URL for SMS, or both.'],
  [{ SMTP_URL: 'mail.example.org:25' }, 'SMTP_URL must be like'],
  [{ SMTP_URL: 'smtp://user:hunter2/x@mail.example.org' }, 'write / as %2F'],
  [{ SMTP_URL: 'smtp://user:hunter2%@mail.example.org' }, '% as %25'],
  [{ SMTP_URL: 'smtp://user:hunter2@mail.example.org?debug=true' }, 'nothing after a "?"'],
  [{ AVANTAN_MAIL_FROM: '' }, 'Set AVANTAN_MAIL_FROM'],
  [{ AVANTAN_MAIL_FROM: 'a@example.org, b@example.org' }, 'the one address'],
  [{ AVANTAN_PUBLIC_URL: 'admissions.example.org' }, 'Set AVANTAN_PUBLIC_URL'],
  [{ ...SMS, AVANTAN_SMS_URL: 'http://sms.example.org' }, 'must be https'],
  [{ ...SMS, AVANTAN_SMS_URL: 'https://user:hunter2@sms.example.org' }, 'no user or password'],
  [{ ...SMS, AVANTAN_SMS_SECRET: 'whsec_hunter2' }, 'Set AVANTAN_SMS_SECRET'],
])('refuses %j, and quotes no secret', (env, message) => {
  expect(() => readSettings({ ...MAIL, ...env })).toThrow(message);
  expect(() => readSettings({ ...MAIL, ...env })).not.toThrow('hunter2');
});
