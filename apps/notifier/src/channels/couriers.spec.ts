import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { SMTPServer, type SMTPServerOptions } from 'smtp-server';
import type { Parcel } from './courier';
import { smtpCourier } from './smtp';
import { webhookCourier } from './webhook';

const PARCEL: Parcel = {
  message: { id: 'id', counselling: 'c', applicant: 'a', kind: 'RESULT' },
  to: 'a@example.org',
  letter: { from: 'Board', name: null, languages: ['en'], subject: 'Subject', text: 'Text', brief: 'Text' },
};
const endings: (() => unknown)[] = [];
afterEach(() => endings.splice(0).forEach((end) => end()));

async function bySmtp(options: SMTPServerOptions, signal = new AbortController().signal) {
  const usual = { authOptional: true, allowInsecureAuth: true, disableReverseLookup: true, closeTimeout: 1 };
  const server = new SMTPServer({ ...usual, disabledCommands: ['STARTTLS'], ...options }).on('error', () => undefined);
  const listener = server.listen(0, '127.0.0.1');
  await once(listener, 'listening');
  const url = new URL(`smtp://user:secret@127.0.0.1:${(listener.address() as AddressInfo).port}`);
  const courier = smtpCourier(url, { name: '', address: 'board@example.org' }, 1);
  endings.push(courier.close!, () => server.close());
  return courier.send(PARCEL, signal).catch(({ kind, message }) => `${kind}: ${message}`);
}

const letIn: SMTPServerOptions = { onAuth: (_auth, _session, done) => done(null, { user: 'user' }) };
const status = (responseCode: number) => Object.assign(new Error('Not a@example.org'), { responseCode });

describe('by SMTP', () => {
  it.each<[string, SMTPServerOptions, unknown]>([
    ['a wrong password', { onAuth: (_auth, _session, done) => done(status(535)) }, 'outage: 535 at AUTH PLAIN'],
    ['a refused sender', { onMailFrom: (_from, _session, done) => done(status(550)) }, 'outage: 550 at MAIL FROM'],
    ['a full mailbox', { onRcptTo: (_to, _session, done) => done(status(452)) }, 'delay: 452'],
    [
      'a refused text',
      { onData: (text, _session, done) => text.resume().on('end', () => done(status(554))) },
      'refusal: 554',
    ],
    ['a certificate that nobody vouches for', { disabledCommands: [] }, expect.stringMatching(/^outage: /)],
  ])('tells whose fault %s is', async (_name, options, fault) => {
    expect(await bySmtp({ ...letIn, ...options })).toEqual(fault);
  });

  it('drops the connection to a server that does not answer', async () => {
    const limit = new AbortController();
    let fault;
    await new Promise(
      (onClose) => (fault = bySmtp({ ...letIn, onRcptTo: () => limit.abort(), onClose }, limit.signal)),
    );
    expect(await fault).toBe('outage: ETIMEDOUT');
  });
});

it('gives up on a webhook that does not answer', async () => {
  const limit = new AbortController();
  const server = createServer(() => limit.abort());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  endings.push(() => server.close().closeAllConnections());
  const courier = webhookCourier(new URL(`http://127.0.0.1:${(server.address() as AddressInfo).port}`), 'whsec_AAAA');
  await expect(courier.send(PARCEL, limit.signal)).rejects.toMatchObject({ kind: 'outage', message: 'ETIMEDOUT' });
});
